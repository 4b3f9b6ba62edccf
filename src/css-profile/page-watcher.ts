import { Frame, type Host } from './frame.ts';
import { History } from './history.ts';
import { isSelector } from './is-selector.ts';
import { PageSheets } from './page-sheets.ts';
import { type Condition, describeProblem, joinRules, type Rule } from './rules.ts';
import { type Change, Tracker } from './tracker.ts';

/** Keeps a tracker for each rule that applies to the document, and tells them all when it changes. */
export class PageWatcher {
  readonly #host: Host;
  readonly #sheets: PageSheets;
  readonly #observer: MutationObserver;
  readonly #media = new Map<string, MediaQueryList>();
  readonly #refresh: () => void;
  #selectors: string[] = [];
  #trackers = new Map<string, Tracker>();
  #history: History | undefined;
  #frame: Frame | undefined;
  #lookingAway = false;

  constructor(host: Host) {
    this.#host = host;
    this.#refresh = host.guard(() => this.#look(this.#observer.takeRecords(), true));
    this.#observer = new MutationObserver(host.guard((records) => this.#look(records, this.#sheets.stale)));
    this.#sheets = new PageSheets(this.#refresh);
  }

  /** Starts watching, or goes on, with these selectors measured as if each had a rule. */
  measure(selectors: string[]): void {
    this.#selectors = selectors;
    this.#refresh();
  }

  /** A record for each of many nodes costs far more than the one look that `onCommit` is about to take. */
  lookAway(): void {
    if (this.#lookingAway || this.#history || this.#trackers.size === 0) return;
    this.#lookingAway = true;
    this.#observer.disconnect();
    // In case the recording ends in the middle of the commit.
    queueMicrotask(this.#host.guard(() => this.#lookingAway && this.onCommit(undefined)));
  }

  onCommit(commit: number | undefined): void {
    const records = this.#observer.takeRecords();
    if (records.length > 0 || this.#lookingAway) this.#look(records, this.#sheets.stale, commit);
  }

  stop(): void {
    this.#lookingAway = false;
    this.#sheets.stop();
    this.#observer.disconnect();
    this.#frame?.probe.cancel();
    for (const list of this.#media.values()) list.onchange = null;
  }

  #look(records: MutationRecord[], sheetsChanged: boolean, commit?: number): void {
    const change = this.#change(commit);
    const lookedAway = this.#lookingAway;
    this.#lookingAway = false;
    if (records.length > 0 || lookedAway) {
      if (sheetsChanged) this.#history ??= new History();
      this.#history?.note(records, { ...change.moment, frame: change.frame() });
      for (const tracker of this.#trackers.values()) tracker.update(change);
    }
    if (sheetsChanged) this.#readRules();
    else if (lookedAway) this.#observe();
  }

  #change(commit: number | undefined): Change {
    // First, as it may end the frame before, which must not be charged for this look.
    if (!this.#frame?.probe.isOpen()) this.#frame = undefined;
    let asked = false;
    return {
      moment: { time: performance.now(), commit },
      frame: () => {
        if (asked || document.hidden || !document.documentElement) return this.#frame;
        asked = true;
        this.#frame?.probe.goLast();
        this.#frame ??= new Frame(this.#host);
        return this.#frame;
      },
    };
  }

  #readRules(): void {
    const { atRules, warnings, reading } = this.#sheets.collect();
    const { rules, problems } = joinRules(atRules, {
      isSelector,
      holds: (condition) => this.#holds(condition),
    });
    for (const selector of this.#selectors) {
      if (isSelector(selector)) rules.push({ name: selector, selector, endAt: 'paint' });
      else warnings.push(`${selector} is not a valid selector, so it is not measured`);
    }
    // A toggle that seems unknown may be in a sheet that is still to come.
    if (!reading) warnings.push(...problems.map(describeProblem));
    for (const warning of warnings) this.#host.warn(warning);
    this.#track(rules, this.#history ?? new History());
    this.#history = reading ? (this.#history ?? new History()) : undefined;
    this.#observe();
  }

  #holds({ kind, text }: Condition): boolean {
    if (kind === 'supports') return CSS.supports(text);
    const list = this.#media.get(text) ?? matchMedia(text);
    this.#media.set(text, list);
    list.onchange = this.#refresh;
    return list.matches;
  }

  #track(rules: Rule[], history: History): void {
    const known = this.#trackers;
    const frames = new Set<Frame>();
    this.#trackers = new Map();
    for (const rule of rules) {
      const key = JSON.stringify(rule);
      const tracker = known.get(key) ?? new Tracker(rule);
      for (const frame of known.has(key) ? [] : tracker.begin(history)) frames.add(frame);
      this.#trackers.set(key, tracker);
    }
    for (const frame of frames) frame.report();
  }

  #observe(): void {
    this.#observer.disconnect();
    if (this.#trackers.size === 0 && !this.#history) return;
    const lists = [...this.#trackers.values()].map(({ attributes }) => attributes);
    const isKnown = !this.#history && lists.every((list) => list !== undefined);
    const attributeFilter = isKnown ? lists.flatMap((list) => list ?? []) : undefined;
    this.#observer.observe(document, { childList: true, subtree: true, attributes: true, attributeFilter });
  }
}
