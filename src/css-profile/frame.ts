import { type Moment, measurePaint } from './entries.ts';
import { FrameProbe, type FrameTimes } from './frame-probe.ts';
import type { Rule } from './rules.ts';

/** Each entry costs the page some microseconds, and all those of a frame tell the same story. */
const MAX_MEASURES = 1000;

export interface Host {
  warn(message: string): void;
  /** Keeps an error of ours from reaching the page. */
  guard<Args extends unknown[]>(callback: (...args: Args) => void): (...args: Args) => void;
}

/** The elements that one frame is the first to show. */
export class Frame {
  readonly probe: FrameProbe;
  readonly #host: Host;
  readonly #waiting = new Map<Rule, Map<Element, Moment>>();
  readonly #counted = new WeakSet<Element>();
  #shared = 0;
  #times: FrameTimes | undefined;

  constructor(host: Host) {
    this.#host = host;
    this.probe = new FrameProbe(
      host.guard((times) => {
        this.#times = times;
        if (times) this.report();
        else this.#waiting.clear();
      }),
    );
  }

  add(rule: Rule, element: Element, moment: Moment): void {
    const elements = this.#waiting.get(rule) ?? new Map();
    this.#waiting.set(rule, elements.set(element, moment));
  }

  drop(rule: Rule, element: Element): void {
    this.#waiting.get(rule)?.delete(element);
  }

  /** Makes the entries for what has been added, if the frame has been painted. */
  report(): void {
    if (!this.#times) return;
    for (const element of [...this.#waiting.values()].flatMap((elements) => [...elements.keys()])) {
      if (!this.#counted.has(element)) this.#shared++;
      this.#counted.add(element);
    }
    for (const [rule, elements] of this.#waiting) {
      for (const moment of [...elements.values()].slice(0, MAX_MEASURES)) {
        measurePaint(rule, moment, this.#times, this.#shared);
      }
      if (elements.size > MAX_MEASURES) {
        this.#host.warn(
          `@profile ${rule.name}: only the first ${MAX_MEASURES} elements of a frame were measured`,
        );
      }
    }
    this.#waiting.clear();
  }
}
