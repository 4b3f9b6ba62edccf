import { type Batch, RetryLater, type Sink } from './batch.ts';
import { later, type Timer } from './later.ts';

export interface Outbox {
  /** Samples that this sink will never get. */
  dropped(): number;
  add(batch: Batch): void;
  /** Sends every waiting batch at once, as there may be no later. */
  sendAll(): void;
  /** Resolves when nothing is waiting or on its way. */
  emptied(): Promise<void>;
}

const HANG_MS = 30_000;
const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 60_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const sizeOf = (batch: Batch): number => batch.samples.length + batch.measures.length;

/** The batches of one sink, sent one at a time. Each sink has its own, so that none can hold up another. */
export function createOutbox(sink: Sink, maxSamples: number): Outbox {
  const waiting: Batch[] = [];
  let held = 0;
  let dropped = 0;
  let sending = 0;
  let failures = 0;
  let pause: Timer | undefined;
  let emptied: Promise<void> | undefined;
  let onEmptied: (() => void) | undefined;

  function retry(batch: Batch, afterMs?: number): void {
    const backoff = Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 2 ** failures++) * (0.5 + Math.random() / 2);
    waiting.unshift(batch);
    clearTimeout(pause);
    pause = later(
      () => {
        pause = undefined;
        sendNext();
      },
      // Never sooner than our own pause, or a collector that answers "0" would be hammered.
      Math.min(LONGEST_TIMER_MS, Math.max(backoff, afterMs || 0)),
    );
  }

  function send(batch: Batch): void {
    let settled = false;
    const settle = (delivered: boolean, error?: unknown): void => {
      if (settled) return;
      settled = true;
      sending--;
      clearTimeout(hang);
      if (error instanceof RetryLater) {
        retry(batch, error.afterMs);
        return;
      }
      held -= sizeOf(batch);
      if (delivered) failures = 0;
      else dropped += sizeOf(batch);
      sendNext();
    };
    const hang = later(() => settle(false), HANG_MS);
    sending++;
    new Promise((resolve) => resolve(sink(batch))).then(
      () => settle(true),
      (error) => settle(false, error),
    );
  }

  function sendNext(): void {
    if (held === 0) {
      onEmptied?.();
      emptied = undefined;
    }
    const batch = !sending && !pause && waiting.shift();
    if (batch) send(batch);
  }

  return {
    dropped: () => dropped,
    add(batch): void {
      if (held + sizeOf(batch) > maxSamples) {
        dropped += sizeOf(batch);
        return;
      }
      held += sizeOf(batch);
      waiting.push({ ...batch, dropped: batch.dropped + dropped });
      sendNext();
    },
    sendAll(): void {
      for (const batch of waiting.splice(0)) send(batch);
    },
    async emptied(): Promise<void> {
      if (held === 0) return;
      emptied ??= new Promise((resolve) => {
        onEmptied = resolve;
      });
      await emptied;
    },
  };
}
