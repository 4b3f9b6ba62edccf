import type { Fiber } from './fiber.ts';
import { watchAssignments } from './intercept.ts';
import type { KnownRenderer } from './versions.ts';

interface Dispatcher {
  useState: unknown;
  useEffect: unknown;
  readContext(context: Pin): unknown;
}

/** Poses as a context whose value never changes. Reading it leaves it on the fiber that is rendering. */
interface Pin {
  _currentValue: 0;
  _currentValue2: 0;
  timer: symbol;
  start: number;
  duration: number;
}

/** React assigns its dispatcher as it enters and leaves its work loop, and round each function component. */
export function watchDispatcher(
  { internals }: KnownRenderer,
  watcher: (dispatcher: Dispatcher | null) => void,
): () => void {
  const holder = internals.currentDispatcherRef;
  return holder ? watchAssignments(holder, 'H' in holder ? 'H' : 'current', watcher) : () => {};
}

/**
 * Times function bodies where React has no timers. Most bodies start and end within one step of the clock, so
 * only a body that sees the clock move gets a pin; the others took 0 and follow the pin before them.
 */
export class BodyTimer {
  /** When the first body since the last commit began, or NaN. */
  firstStart = Number.NaN;
  readonly #id = Symbol();
  readonly #now: () => number;
  /** The dispatcher of the body that is running. */
  #running: Dispatcher | null = null;
  #start = 0;
  #lastEnd = 0;

  constructor(now: () => number) {
    this.#now = now;
  }

  onDispatcher(dispatcher: Dispatcher | null): void {
    const running = this.#running;
    // Outside a body, every hook is one function that throws.
    if (dispatcher !== null && dispatcher.useState !== dispatcher.useEffect) {
      if (running !== null) return;
      this.#running = dispatcher;
      this.#start = this.#now();
    } else if (running !== null) {
      this.#running = null;
      // Anything else is another renderer at work, such as `renderToString`.
      if (dispatcher?.readContext === running.readContext) this.#end(running);
    }
  }

  pinOf(fiber: Fiber): Pin | undefined {
    for (let read = fiber.dependencies?.firstContext ?? null; read !== null; read = read.next) {
      if ((read.context as Partial<Pin>).timer === this.#id) return read.context as Pin;
    }
    return undefined;
  }

  #end(dispatcher: Dispatcher): void {
    const end = this.#now();
    const start = this.#start;
    if (Number.isNaN(this.firstStart)) this.firstStart = start;
    else if (end === this.#lastEnd) return;
    this.#lastEnd = end;
    try {
      dispatcher.readContext({
        _currentValue: 0,
        _currentValue2: 0,
        timer: this.#id,
        start,
        duration: end - start,
      });
    } catch {
      // The body threw, and React has already left its fiber. That render is never committed.
    }
  }
}
