import { type ProfilerSummary, profilerSummaries, rootSummaries } from '../../../src/analysis/profilers.ts';
import type { TimeRange } from '../../../src/analysis/range.ts';
import type { Distribution } from '../../../src/analysis/statistics.ts';
import { type TimingSummary, timingSummaries } from '../../../src/analysis/timings.ts';
import { NONE, type ProfilerCall, type Session } from '../../../src/session/model.ts';
import { seriesKey } from '../../store/view.ts';

/** One row of the Profilers table, and one chart. */
export type Series = { key: string; name: string; figures: Distribution } & (
  | { kind: 'profiler' | 'root'; profiler: ProfilerSummary; timing?: undefined }
  | { kind: 'css' | 'user'; timing: TimingSummary; profiler?: undefined }
);

/** Profilers as they nest, or else roots; then `@profile` rules and the page's own measures. */
export function seriesOf(session: Session, range: TimeRange | undefined): Series[] {
  const kind = session.profilerCalls.length > 0 ? 'profiler' : 'root';
  const profilers = (kind === 'profiler' ? profilerSummaries : rootSummaries)(session, range);
  const series = profilers.map(
    (profiler): Series => ({
      key: seriesKey(kind, profiler.id),
      name: profiler.id,
      figures: profiler,
      kind,
      profiler,
    }),
  );
  for (const origin of ['css', 'user'] as const) {
    for (const timing of timingSummaries(session, range)) {
      if (timing.kind !== 'measure' || timing.origin !== origin) continue;
      series.push({
        key: seriesKey(origin, timing.name),
        name: timing.name,
        figures: timing,
        kind: origin,
        timing,
      });
    }
  }
  return series;
}

/** Whether both ends of a render are known. A React DevTools export lacks the start, and a sample may lack the end. */
export function hasLatency({ commits, profilerCalls }: Session, call: ProfilerCall): boolean {
  if (call.commit === NONE) return call.estimated === undefined;
  return profilerCalls.length > 0 || commits[call.commit].renderStart !== undefined;
}
