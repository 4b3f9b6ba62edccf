import type { ProfilerCall } from '../session/model.ts';
import { type Distribution, distributionOf } from './statistics.ts';

export const TREND_WINDOW = 5;
const DEGRADING_RATIO = 1.5;
/** A smaller rise, or one within a step of the clock, is noise. */
const LEAST_RISE_MS = 1;

export interface Trend {
  /** The mean of the last five renders, and of the five before. */
  recent: number;
  earlier: number;
  degrading: boolean;
  /** The medians rose as the means did, so the rise is not one stray pause. */
  sustained: boolean;
}

export function trendOf(calls: readonly ProfilerCall[], clockStep = 0): Trend | undefined {
  if (calls.length < 2 * TREND_WINDOW) return undefined;
  const recent = durationsOf(calls.slice(-TREND_WINDOW));
  const earlier = durationsOf(calls.slice(-2 * TREND_WINDOW, -TREND_WINDOW));
  const rose = (figure: 'mean' | 'p50'): boolean =>
    recent[figure] > DEGRADING_RATIO * earlier[figure] &&
    recent[figure] - earlier[figure] > Math.max(LEAST_RISE_MS, clockStep);
  return { recent: recent.mean, earlier: earlier.mean, degrading: rose('mean'), sustained: rose('p50') };
}

function durationsOf(calls: ProfilerCall[]): Distribution {
  return distributionOf(
    calls.map((call) => call.actualDuration),
    calls.map((call) => call.weight ?? 1),
  );
}
