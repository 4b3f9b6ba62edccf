export interface ReadOptions {
  signal?: AbortSignal;
  /** Called now and then with the share done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** Awaited between pieces of work. */
export type Pace = (fraction: number) => Promise<void> | undefined;

const SLICE_MS = 30;

/** A message rather than a timer, which a hidden tab would hold back for a second. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Gives the event loop a turn every few milliseconds, so that long work can show progress and be cancelled. */
export function createPace({ signal, onProgress }: ReadOptions): Pace {
  let sliceStart = performance.now();
  return (fraction) => {
    signal?.throwIfAborted();
    if (performance.now() - sliceStart < SLICE_MS) return undefined;
    onProgress?.(fraction);
    return nextTask().then(() => {
      sliceStart = performance.now();
    });
  };
}
