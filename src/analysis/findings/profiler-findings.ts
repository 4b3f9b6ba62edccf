import { NONE, type ProfilerCall, type Session } from '../../session/model.ts';
import type { StateChange } from '../../session/records/reasons.ts';
import { stateName } from '../describe-reason.ts';
import { code, countOf, formatDuration } from '../format.ts';
import { entryOf } from '../groups.ts';
import { reasonAt } from '../owners.ts';
import { profilerCallsById, profilerCallTime } from '../profilers.ts';
import { distributionOf } from '../statistics.ts';
import { hasRisen, TREND_WINDOW, trendOf } from '../trend.ts';
import type { Finding, Thresholds } from './finding.ts';
import { parties, type Scan } from './scan.ts';

/** Tells one action from another, by which states of which components changed in its commit. */
function actionOf(session: Session, { commit }: ProfilerCall): string {
  const { rowStart = 0, rowEnd = 0 } = session.commits[commit] ?? {};
  const updated = new Map<number, StateChange[]>();
  for (let row = rowStart; row < rowEnd; row++) {
    const state = reasonAt(session, row)?.state;
    if (state?.length) updated.set(session.renders.type[row], state);
  }
  return [...updated].map(([type, state]) => `${type} ${state.map(stateName)}`).join();
}

/** Most of the recent renders are slower than the same action was before: it is neither a pause nor other work. */
function isSlowerAtTheSame(session: Session, calls: ProfilerCall[]): boolean {
  const earlier = new Map<string, number[]>();
  for (const call of calls.slice(-2 * TREND_WINDOW, -TREND_WINDOW)) {
    entryOf(earlier, actionOf(session, call), () => []).push(call.actualDuration);
  }
  const slower = calls.slice(-TREND_WINDOW).filter((call) => {
    const before = earlier.get(actionOf(session, call));
    return (
      before &&
      hasRisen(distributionOf(before).p50, call.actualDuration, session.sources[call.source].clockStep)
    );
  });
  return slower.length > TREND_WINDOW / 2;
}

/** A `<Profiler>` that is getting slower. One whose rise is mostly that of another inside it is left out. */
export function degradingProfilers({ session, range }: Scan): Finding[] {
  const rising = [...profilerCallsById(session, range)].flatMap(([id, calls]) => {
    const trend = trendOf(session, calls);
    if (!trend?.degrading || !isSlowerAtTheSame(session, calls)) return [];
    return { id, calls, trend, parent: calls[calls.length - 1].parent, rise: trend.recent - trend.earlier };
  });
  return rising
    .filter(
      (outer) =>
        !rising.some((inner) => inner !== outer && inner.parent === outer.id && inner.rise > outer.rise / 2),
    )
    .map(({ id, calls, trend, rise }) => {
      const recent = calls.slice(-TREND_WINDOW);
      const type = fastestGrowing(session, calls.slice(-2 * TREND_WINDOW), rise * TREND_WINDOW);
      const who = type === NONE ? undefined : parties(session, { type, change: 'component' });
      return {
        id: `degrading:${id}`,
        kind: 'degrading',
        title: `Profiler ${code(id)} is getting slower: its last five renders average ${formatDuration(trend.recent)}, the five before ${formatDuration(trend.earlier)}`,
        advice: `${who ? `${who.component} grew the most in those commits. ` : ''}If the same actions were repeated, look for something that grows with use, such as a list or a history that is never trimmed.`,
        ...who,
        profiler: id,
        renders: 0,
        time: rise * TREND_WINDOW,
        commits: [...new Set(recent.map(({ commit }) => commit))].filter((commit) => commit !== NONE),
        start: profilerCallTime(session, recent[0]),
      };
    });
}

/** The type whose self time rose most from the first half of the calls to the second, if it explains much of the rise. */
function fastestGrowing(session: Session, calls: ProfilerCall[], rise: number): number {
  const { type, self } = session.renders;
  const growth = new Float64Array(session.types.length);
  for (const [position, { commit }] of calls.entries()) {
    if (commit === NONE) continue;
    const { rowStart, rowEnd } = session.commits[commit];
    const sign = position < TREND_WINDOW ? -1 : 1;
    for (let row = rowStart; row < rowEnd; row++) growth[type[row]] += sign * (self[row] || 0);
  }
  const most = growth.reduce((best, each) => Math.max(best, each), 0);
  return most > rise / 4 ? growth.indexOf(most) : NONE;
}

/** A monitor's samples have no components, so a slow render can only be laid at its `<Profiler>`. */
export function slowSamples({ session, range }: Scan, { slowRenderMs }: Thresholds): Finding[] {
  return [...profilerCallsById(session, range)].flatMap(([id, calls]): Finding[] => {
    const slow = calls.filter((call) => call.commit === NONE && call.actualDuration > slowRenderMs);
    if (slow.length === 0) return [];
    const max = slow.reduce((most, { actualDuration }) => Math.max(most, actualDuration), 0);
    const count = slow.reduce((sum, { weight = 1 }) => sum + weight, 0);
    return [
      {
        id: `slow-render:profiler:${id}`,
        kind: 'slow-render',
        title: `Profiler ${code(id)} took up to ${formatDuration(max)}, and over ${formatDuration(slowRenderMs)} in ${countOf(count, 'render')}`,
        advice:
          'Samples do not hold components. Record that part of the app to see which are slow, and why they render.',
        profiler: id,
        renders: 0,
        time: slow.reduce((sum, { actualDuration, weight = 1 }) => sum + actualDuration * weight, 0),
        commits: [],
        start: profilerCallTime(session, slow[0]),
      },
    ];
  });
}
