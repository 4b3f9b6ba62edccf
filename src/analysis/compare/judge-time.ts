import { mean } from 'simple-statistics';
import type { TimeChange } from './comparison.ts';
import { centreOf, differenceOf, type Estimate, logMeanOf } from './estimate.ts';
import type { Series } from './series.ts';
import { criticalT, twoSidedP } from './student.ts';

/** Two batches recorded one after the other can differ by this much with no change to the app. */
const DRIFT = Math.log(1.05);
/** A smaller change of a run's time is never reported, however sure it is. */
const LEAST_CHANGE_MS = 1;
/** The same for the mean of a monitor's samples, which every render of every visit pays. */
const LEAST_SAMPLED_CHANGE_MS = 0.1;
/** Event Timing rounds to this, and a frame's wait varies as much. */
const LEAST_LATENCY_CHANGE_MS = 8;
/** Keeps the log of a time that the clock read as 0 finite. */
const FLOOR_MS = 0.05;

export interface Design {
  kind: 'independent' | 'paired' | 'sampled';
  /** In percent. */
  leastEffect: number;
  clockStep: number;
}

/** A change whose verdict stands only if its `p` survives the correction for many rows. */
export interface Tested<Change> {
  change: Change;
  p?: number;
}

function measured(series: Series | undefined): number[] {
  return series?.times.filter((time) => time !== null) ?? [];
}

function logOf(time: number): number {
  return Math.log(Math.max(time, FLOOR_MS));
}

function typicalTime(series: Series | undefined, { kind }: Design): number | null {
  const times = measured(series);
  if (!series || times.length === 0) return null;
  if (kind === 'sampled') return Math.exp(logMeanOf(times, series.counts).value);
  return times.some((time) => time < FLOOR_MS) ? mean(times) : Math.exp(centreOf(times.map(logOf)).value);
}

/** Of the log of head over base, since a slow machine multiplies times. Undefined without repeated runs. */
function logRatio(base: Series, head: Series, { kind }: Design): Estimate | undefined {
  if (kind === 'paired') {
    const ratios = base.times.flatMap((before, run) => {
      const after = head.times[run];
      return before === null || after === null ? [] : [logOf(after) - logOf(before)];
    });
    return ratios.length > 1 ? centreOf(ratios) : undefined;
  }
  if (measured(base).length < 2 || measured(head).length < 2) return undefined;
  const [before, after] = [base, head].map((series) =>
    kind === 'sampled'
      ? logMeanOf(
          measured(series).map((time) => Math.max(time, 1e-6)),
          series.counts,
        )
      : centreOf(measured(series).map(logOf)),
  );
  return differenceOf(before, after);
}

function leastChange({ kind }: Series, design: Design): number {
  if (design.kind === 'sampled') return LEAST_SAMPLED_CHANGE_MS;
  return Math.max(kind === 'interaction' ? LEAST_LATENCY_CHANGE_MS : LEAST_CHANGE_MS, 2 * design.clockStep);
}

export function judgeTime(
  base: Series | undefined,
  head: Series | undefined,
  design: Design,
): Tested<TimeChange> {
  const before = typicalTime(base, design);
  const after = typicalTime(head, design);
  const percent = before && after !== null ? 100 * (after / before - 1) : null;
  const change: TimeChange = { base: before, head: after, percent, verdict: 'unclear' };
  const estimate = base && head && logRatio(base, head, design);
  if (!base || !estimate || before === null || after === null) return { change };

  const least = leastChange(base, design);
  // A row too small to matter is not tested, so that it does not weaken the tests of the others.
  if (Math.max(before, after) < least) return { change: { ...change, verdict: 'same' } };

  const { value, standardError, degrees } = estimate;
  const toPercent = (log: number): number => 100 * Math.expm1(log);
  const reach = criticalT(0.05, degrees) * standardError;
  if (Math.min(before, after) >= FLOOR_MS) {
    change.percent = toPercent(value);
    change.interval = [toPercent(value - reach), toPercent(value + reach)];
  }
  const matters = Math.abs(toPercent(value)) >= design.leastEffect && Math.abs(after - before) >= least;
  change.verdict = matters ? (value > 0 ? 'worse' : 'better') : 'same';
  const beyondDrift = Math.abs(value) - (design.kind === 'independent' ? DRIFT : 0);
  return { change, p: beyondDrift > 0 ? twoSidedP(beyondDrift / standardError, degrees) : 1 };
}
