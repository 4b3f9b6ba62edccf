import { NONE, type ProfilerCall, type Session } from '../session/model.ts';
import { cached, cachedSteps } from './cache.ts';
import { commitRenderTime, commitStart, commitsInOrder, eachCommit } from './commits.ts';
import { entryOf } from './groups.ts';
import { overlaps, type TimeRange } from './range.ts';
import type { Steps } from './slices.ts';
import { type Distribution, distributionOf } from './statistics.ts';
import { type Trend, trendOf } from './trend.ts';

/** The distribution is that of `actualDuration`. */
export interface ProfilerSummary extends Distribution {
  id: string;
  /** In call order. `profilerCallTime` places one on the session's clock. */
  calls: readonly ProfilerCall[];
  /** The id of the nearest `<Profiler>` above, and how many are above. */
  parent?: string;
  depth: number;
  phases: Record<ProfilerCall['phase'], number>;
  meanBase: number;
  /** `baseDuration − actualDuration` summed over updates, and as a percentage of their base. Null with no updates. */
  savedTime: number | null;
  savedPercent: number | null;
  /** Of `commitTime − startTime`. */
  latency: Distribution;
  /** Absent with fewer than ten calls. */
  trend?: Trend;
  degrading: boolean;
  /** Its durations did not all come from React. */
  estimated: boolean;
}

export function profilerCallTime(session: Session, call: ProfilerCall): number {
  return call.commitTime + session.sources[call.source].offset;
}

/** The calls of each `<Profiler>` id, earliest first. */
export const profilerCallsById = cached(
  (session: Session, range?: TimeRange): ReadonlyMap<string, ProfilerCall[]> => {
    const callsById = new Map<string, ProfilerCall[]>();
    for (const call of session.profilerCalls) {
      const { offset } = session.sources[call.source];
      if (!overlaps(range, call.startTime + offset, call.commitTime + offset)) continue;
      entryOf(callsById, call.id, noCalls).push(call);
    }
    if (session.sources.length === 1) return callsById;
    for (const calls of callsById.values()) {
      calls.sort((a, b) => profilerCallTime(session, a) - profilerCallTime(session, b));
    }
    return callsById;
  },
);

const noCalls = (): ProfilerCall[] => [];

/** One for each `<Profiler>` id that was called, each followed by those nested in it. */
export const profilerSummaries = cachedSteps(function* (
  session: Session,
  range?: TimeRange,
): Steps<readonly ProfilerSummary[]> {
  const summaries: ProfilerSummary[] = [];
  for (const [id, calls] of profilerCallsById(session, range)) {
    yield;
    summaries.push(summarise(session, id, calls));
  }
  return nest(summaries);
});

/** The same figures for each timed root, as if a `<Profiler>` named after it were at its top. */
export const rootSummaries = cachedSteps(function* (
  session: Session,
  range?: TimeRange,
): Steps<readonly ProfilerSummary[]> {
  const callsByRoot = new Map<number, ProfilerCall[]>();
  const { depth, base, reason } = session.renders;
  yield* eachCommit(session, commitsInOrder(session, range), (index) => {
    const commit = session.commits[index];
    const actualDuration = commitRenderTime(session, commit);
    if (actualDuration === null) return;
    let baseDuration = 0;
    let mounted = commit.rowEnd > commit.rowStart;
    for (let row = commit.rowStart; row < commit.rowEnd; row++) {
      if (depth[row] > 0) continue;
      baseDuration += base[row];
      mounted &&= reason[row] !== NONE && session.reasons[reason[row]].causes.includes('mount');
    }
    const { offset } = session.sources[commit.source];
    const root = session.roots[commit.root];
    entryOf(callsByRoot, commit.root, noCalls).push({
      id: root.name,
      phase: mounted ? 'mount' : commit.trigger === 'layout-effect' ? 'nested-update' : 'update',
      actualDuration,
      baseDuration,
      startTime: commitStart(commit) - offset,
      commitTime: commit.time - offset,
      estimated: root.times === 'react' ? undefined : 'all',
      source: commit.source,
      commit: index,
    });
  });
  yield;
  const seen = new Map<string, number>();
  return [...callsByRoot.values()].map((calls) => {
    const name = calls[0].id;
    const ordinal = (seen.get(name) ?? 0) + 1;
    seen.set(name, ordinal);
    return summarise(session, ordinal === 1 ? name : `${name} (${ordinal})`, calls);
  });
});

function summarise(session: Session, id: string, calls: ProfilerCall[]): ProfilerSummary {
  const phases = { mount: 0, update: 0, 'nested-update': 0 };
  const durations = new Float64Array(calls.length);
  const latencies = new Float64Array(calls.length);
  const weights = new Float64Array(calls.length);
  let base = 0;
  let updateBase = 0;
  let saved = 0;
  let parent: string | undefined;
  let estimated = false;
  for (let index = 0; index < calls.length; index++) {
    const call = calls[index];
    const weight = call.weight ?? 1;
    durations[index] = call.actualDuration;
    latencies[index] = Math.max(0, call.commitTime - call.startTime);
    weights[index] = weight;
    phases[call.phase] += weight;
    base += call.baseDuration * weight;
    if (call.phase !== 'mount') {
      updateBase += call.baseDuration * weight;
      saved += (call.baseDuration - call.actualDuration) * weight;
    }
    parent ??= call.parent;
    estimated ||= call.estimated === 'all';
  }
  const distribution = distributionOf(durations, weights);
  const trend = trendOf(session, calls);
  const savingKnown = phases.update + phases['nested-update'] > 0 && !Number.isNaN(saved);
  // Clock noise can put a single actual duration above its base, so only the sum is held at 0.
  const savedTime = savingKnown ? Math.max(0, saved) : null;
  return {
    id,
    calls,
    parent,
    depth: 0,
    ...distribution,
    phases,
    meanBase: base / distribution.count,
    savedTime,
    savedPercent: savedTime === null ? null : savedTime && (100 * savedTime) / updateBase,
    latency: distributionOf(latencies, weights),
    trend,
    degrading: trend?.degrading ?? false,
    estimated,
  };
}

function nest(summaries: ProfilerSummary[]): ProfilerSummary[] {
  const ids = new Set(summaries.map(({ id }) => id));
  const children = new Map<string | undefined, ProfilerSummary[]>();
  for (const summary of summaries) {
    const parent = summary.parent !== undefined && ids.has(summary.parent) ? summary.parent : undefined;
    entryOf(children, parent, () => []).push(summary);
  }
  const ordered = new Set<ProfilerSummary>();
  // An id used at two places can be its own ancestor, so whatever the tops do not reach follows them.
  for (const top of [...(children.get(undefined) ?? []), ...summaries]) {
    const stack = [{ summary: top, depth: 0 }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { summary, depth } = next;
      if (ordered.has(summary)) continue;
      summary.depth = depth;
      ordered.add(summary);
      for (const child of children.get(summary.id)?.toReversed() ?? []) {
        stack.push({ summary: child, depth: depth + 1 });
      }
    }
  }
  return [...ordered];
}
