import { type Moment, markStart, measure } from './entries.ts';
import type { Frame } from './frame.ts';
import type { History } from './history.ts';
import type { Rule } from './rules.ts';
import { selectorAttributes } from './selector-attributes.ts';

/** One look at the document, after it has changed. */
export interface Change {
  moment: Moment;
  /** The frame that will show the change, begun on demand. None in a hidden tab. */
  frame(): Frame | undefined;
}

/** Follows which elements match one rule. */
export class Tracker {
  readonly attributes: string[] | undefined;
  readonly #rule: Rule;
  /** Each with the frame that first shows it, where it is measured. */
  #matches = new Map<Element, Frame | undefined>();
  #activeSince: Moment | undefined;

  constructor(rule: Rule) {
    this.#rule = rule;
    this.attributes = selectorAttributes(rule.selector);
  }

  /** Takes in the elements that match already. Returns the frames that now have more to report. */
  begin(history: History): Frame[] {
    const rule = this.#rule;
    const elements = [...document.querySelectorAll(rule.selector)];
    const arrivals = elements.map((element) => history.arrivalOf(element, this.attributes));
    for (const [index, element] of elements.entries()) {
      const arrival = rule.endAt === 'paint' ? arrivals[index] : undefined;
      arrival?.frame?.add(rule, element, arrival);
      this.#matches.set(element, arrival?.frame);
    }
    if (rule.endAt === 'inactive' && arrivals.every((arrival) => arrival !== undefined)) {
      const [first] = arrivals.sort((a, b) => a.time - b.time);
      if (first) this.#activate(first);
    }
    return [...this.#matches.values()].filter((frame) => frame !== undefined);
  }

  /** The browser's own matcher looks at the whole document, as a sibling or `:has()` may have made the match. */
  update(change: Change): void {
    const rule = this.#rule;
    const found = document.querySelectorAll(rule.selector);
    const before = this.#matches;
    if (found.length === 0 && before.size === 0) return;
    if (rule.endAt === 'inactive' && before.size === 0) this.#activate(change.moment);
    if (this.#activeSince && found.length === 0) {
      measure(rule, this.#activeSince, change.moment.time);
      this.#activeSince = undefined;
    }

    this.#matches = new Map();
    for (const element of found) {
      const isNew = rule.endAt === 'paint' && !before.has(element);
      const frame = isNew ? change.frame() : before.get(element);
      if (isNew) frame?.add(rule, element, change.moment);
      this.#matches.set(element, frame);
      before.delete(element);
    }
    for (const [element, frame] of before) if (frame?.probe.isOpen()) frame.drop(rule, element);
  }

  #activate(moment: Moment): void {
    this.#activeSince = moment;
    markStart(this.#rule, moment);
  }
}
