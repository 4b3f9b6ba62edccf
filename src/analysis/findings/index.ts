import type { Session } from '../../session/model.ts';
import { cachedSteps } from '../cache.ts';
import { componentTotals } from '../components.ts';
import { joinOf } from '../interaction-join.ts';
import { profilerSummaries, rootSummaries } from '../profilers.ts';
import type { TimeRange } from '../range.ts';
import { runInSlices, type Steps } from '../slices.ts';
import { cascades } from './cascade.ts';
import { weighDependency } from './dependencies.ts';
import { DEFAULT_THRESHOLDS, type Finding, type FindingOptions, type Thresholds } from './finding.ts';
import { MISSING_MEMO, MISSING_MEMO_AND_MORE } from './missing-memo.ts';
import { degradingProfilers, slowSamples } from './profiler-findings.ts';
import { REMOUNT } from './remount.ts';
import { Scan } from './scan.ts';
import { slowEffects } from './slow-effects.ts';
import { slowHandlers } from './slow-handler.ts';
import { slowRenders } from './slow-render.ts';
import { searchSubtrees } from './subtrees.ts';
import { productiveMarker } from './traits.ts';
import { UNSTABLE_CONTEXT } from './unstable-context.ts';
import { UNSTABLE_PROP, UNSTABLE_PROP_AND_CONTEXT } from './unstable-prop.ts';

/** In the order in which they claim renders: plain defects first, and one fix before two. */
const RENDER_SEARCHES: ((scan: Scan, thresholds: Thresholds) => Steps<Finding[]>)[] = [
  searchSubtrees(REMOUNT),
  searchSubtrees(UNSTABLE_PROP, UNSTABLE_CONTEXT),
  cascades,
  searchSubtrees(MISSING_MEMO),
  searchSubtrees(UNSTABLE_PROP_AND_CONTEXT),
  searchSubtrees(MISSING_MEMO_AND_MORE),
  slowRenders,
  slowEffects,
];
const OTHER_SEARCHES = [slowHandlers, degradingProfilers, slowSamples];

const search = cachedSteps(function* (
  session: Session,
  range: TimeRange | undefined,
  thresholds: Thresholds,
): Steps<readonly Finding[]> {
  const scan = new Scan(session, range);
  yield* scan.eachCommit(productiveMarker(session, scan.productive));
  const found: Finding[][] = [];
  for (const find of RENDER_SEARCHES) found.push(yield* find(scan, thresholds));
  for (const find of OTHER_SEARCHES) {
    yield;
    found.push(find(scan, thresholds));
  }
  return withUniqueIds(
    found
      .flat()
      .flatMap((finding) => weighDependency(session, finding) ?? [])
      .sort(byCost),
  );
});

/**
 * The panel searches after every change of recording or range, so the summaries that its views ask for at once
 * are made here too, a step at a time.
 */
export function* analysisSteps(session: Session, options: FindingOptions): Steps<readonly Finding[]> {
  yield* componentTotals.steps(session, options.range);
  yield* profilerSummaries.steps(session, options.range);
  if (session.profilerCalls.length === 0) yield* rootSummaries.steps(session, options.range);
  yield* joinOf.steps(session);
  return yield* search.steps(session, options.range, thresholdsOf(options));
}

function thresholdsOf({
  slowRenderMs = DEFAULT_THRESHOLDS.slowRenderMs,
  slowHandlerMs = DEFAULT_THRESHOLDS.slowHandlerMs,
}: FindingOptions): Thresholds {
  return { slowRenderMs, slowHandlerMs };
}

function byCost(a: Finding, b: Finding): number {
  return (b.time ?? 0) - (a.time ?? 0) || b.renders - a.renders;
}

/** Two components may share a name. */
function withUniqueIds(findings: Finding[]): Finding[] {
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const ordinal = (seen.get(finding.id) ?? 0) + 1;
    seen.set(finding.id, ordinal);
    return ordinal === 1 ? finding : { ...finding, id: `${finding.id}#${ordinal}` };
  });
}

/** What to fix, costliest first. */
export function findingsOf(session: Session, options: FindingOptions = {}): readonly Finding[] {
  return search(session, options.range, thresholdsOf(options));
}

/** The same without holding up the thread. A session that grows meanwhile is searched as it was at the start. */
export function findingsInSlices(
  session: Session,
  options: FindingOptions = {},
  signal?: AbortSignal,
): Promise<readonly Finding[]> {
  return runInSlices(analysisSteps(session, options), signal);
}
