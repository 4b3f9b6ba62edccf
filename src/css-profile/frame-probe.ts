import { type Stretch, timeInputTail } from './input-tail.ts';
import { postTask } from './post-task.ts';

export interface FrameTimes {
  /** Style and layout that an input event brought forward. */
  early?: Stretch;
  /** When our frame callback ran. Unknown if the page made its change during the frame itself. */
  start?: number;
  laidOut?: number;
  painted: number;
}

/**
 * Times the frame that will show the document as it is now, and forces no layout. A frame runs its callbacks,
 * then style and layout, then resize observers, then intersection observers and paint.
 */
export class FrameProbe {
  readonly #resize = new ResizeObserver(() => this.#afterLayout());
  // A frame callback asked for during a frame would wait for the next one. This does not.
  readonly #intersection = new IntersectionObserver(([entry]) =>
    this.#afterIntersection(entry, performance.now()),
  );
  readonly #onEnd: (times: FrameTimes | undefined) => void;
  readonly #times: Partial<FrameTimes> = {};
  #finishInputTail = timeInputTail();
  #request: number;
  #ended = false;

  /** `onEnd` gets no times for a frame that nobody saw. */
  constructor(onEnd: (times: FrameTimes | undefined) => void) {
    this.#onEnd = onEnd;
    this.#request = requestAnimationFrame(this.#onFrame);
    this.#intersection.observe(document.documentElement);
    document.addEventListener('visibilitychange', this.cancel);
  }

  /** Whether a change made now is still in time for this frame. */
  isOpen(): boolean {
    const [overtaken] = this.#intersection.takeRecords();
    if (overtaken) this.#afterIntersection(overtaken, this.#beforeThisTask(overtaken));
    return !this.#ended && this.#times.laidOut === undefined;
  }

  /** Goes behind the frame callbacks that the page has asked for so far, so that they count as script. */
  goLast(): void {
    if (this.#times.start !== undefined) {
      this.#times.start = performance.now();
      return;
    }
    this.#finishInputTail ??= timeInputTail();
    // Asked again from a frame callback, it runs a frame late, and the parts are then unknown.
    cancelAnimationFrame(this.#request);
    this.#request = requestAnimationFrame(this.#onFrame);
  }

  readonly cancel = (): void => this.#end(undefined);

  readonly #onFrame = (): void => {
    this.#times.early = this.#finishInputTail?.();
    if (!this.isOpen()) return;
    // Only here is this safe: from within the page's own resize observer it would raise a loop error.
    this.#resize.observe(document.documentElement);
    postTask(() => this.#endAt(performance.now()));
    this.#times.start = performance.now();
  };

  #afterLayout(): void {
    this.#times.laidOut = performance.now();
    this.#resize.disconnect();
  }

  /** The page's next frame or task came before the observer's own, and its script is no part of this frame. */
  #beforeThisTask({ time }: IntersectionObserverEntry): number {
    const taskStart = Math.min(Number(document.timeline.currentTime), performance.now());
    return Math.max(time, taskStart, this.#times.laidOut ?? 0);
  }

  #afterIntersection(entry: IntersectionObserverEntry, painted: number): void {
    // A browser does not paint a frame element that is out of sight.
    if (entry.isIntersecting || window === window.top) this.#endAt(painted);
    else this.cancel();
  }

  #endAt(painted: number): void {
    this.#end({ ...this.#times, painted });
  }

  #end(times: FrameTimes | undefined): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#finishInputTail?.();
    cancelAnimationFrame(this.#request);
    this.#resize.disconnect();
    this.#intersection.disconnect();
    document.removeEventListener('visibilitychange', this.cancel);
    this.#onEnd(times);
  }
}
