import type { ProfilerCall, Session } from '../session/model.ts';
import { distributionOf } from './statistics.ts';

export const TREND_WINDOW = 5;
const DEGRADING_RATIO = 1.5;
/** A smaller rise, or one within a step of the clock, is noise. */
const LEAST_RISE_MS = 1;

export interface Trend {
  /** The mean of the last five renders, and of the five before. */
  recent: number;
  earlier: number;
  degrading: boolean;
}

export function hasRisen(earlier: number, recent: number, clockStep = 0): boolean {
  return recent > DEGRADING_RATIO * earlier && recent - earlier > Math.max(LEAST_RISE_MS, clockStep);
}

export function trendOf({ sources }: Session, calls: readonly ProfilerCall[]): Trend | undefined {
  if (calls.length < 2 * TREND_WINDOW) return undefined;
  const recent = meanOf(calls.slice(-TREND_WINDOW));
  const earlier = meanOf(calls.slice(-2 * TREND_WINDOW, -TREND_WINDOW));
  const { clockStep } = sources[calls[calls.length - 1].source];
  return { recent, earlier, degrading: hasRisen(earlier, recent, clockStep) };
}

function meanOf(calls: ProfilerCall[]): number {
  return distributionOf(
    calls.map((call) => call.actualDuration),
    calls.map((call) => call.weight ?? 1),
  ).mean;
}
