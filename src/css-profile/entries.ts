import { CSS_ENTRY_SOURCE } from '../capture/css/link.ts';
import type { FrameTimes } from './frame-probe.ts';
import type { Rule } from './rules.ts';

/** When an element came to match. */
export interface Moment {
  time: number;
  /** The recorded React commit that made the change. */
  commit?: number;
}

/** The `detail` of a measure. Times are in milliseconds. */
export interface CssMeasureDetail {
  source: typeof CSS_ENTRY_SOURCE;
  endAt: Rule['endAt'];
  /** How many measured elements appeared in the frame. The duration is the cost of them all. */
  shared?: number;
  /** Script, and the wait for the frame. */
  script?: number;
  styleLayout?: number;
  paint?: number;
  budget?: number;
  overBudget?: boolean;
  commit?: number;
}

/** A browser keeps every entry for the life of the page. Observers have had them by the time they go. */
const MAX_KEPT = 10_000;
const kept = new Map<string, number>();

export function markStart({ name }: Rule, { time }: Moment): void {
  const count = kept.get(name) ?? 0;
  if (count === MAX_KEPT) {
    performance.clearMarks(`${name}:start`);
    performance.clearMeasures(name);
  }
  kept.set(name, (count % MAX_KEPT) + 1);
  performance.mark(`${name}:start`, { startTime: time, detail: { source: CSS_ENTRY_SOURCE } });
}

export function measure(rule: Rule, from: Moment, end: number, parts?: Partial<CssMeasureDetail>): void {
  const { name, endAt, budget } = rule;
  const detail: CssMeasureDetail = { source: CSS_ENTRY_SOURCE, endAt, ...parts };
  if (from.commit !== undefined) detail.commit = from.commit;
  if (budget !== undefined) Object.assign(detail, { budget, overBudget: end - from.time > budget });
  performance.measure(name, { start: from.time, end, detail });
}

function partsOf(
  { time }: Moment,
  { early, start, laidOut, painted }: FrameTimes,
): Partial<CssMeasureDetail> {
  if (start === undefined || laidOut === undefined) return {};
  const ahead = early && early.start >= time ? early.end - early.start : 0;
  return {
    script: Math.max(0, start - time - ahead),
    styleLayout: laidOut - start + ahead,
    paint: painted - laidOut,
  };
}

/** The mark is made only now, so that its cost is no part of the measure, and no mark is left without one. */
export function measurePaint(rule: Rule, from: Moment, frame: FrameTimes, shared: number): void {
  markStart(rule, from);
  measure(rule, from, frame.painted, { shared, ...partsOf(from, frame) });
}
