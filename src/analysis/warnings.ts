import type { Session } from '../session/model.ts';
import { cached } from './cache.ts';
import { countOf, formatCount, formatDuration } from './format.ts';
import { entryOf } from './groups.ts';

/** From this step up, most single renders read as 0. */
const COARSE_CLOCK_MS = 0.5;

export interface Warning {
  kind: 'notice' | 'production' | 'estimate' | 'sampled' | 'minified' | 'coarse-clock' | 'previews';
  message: string;
}

/** Whatever was dropped, estimated or cut short, and whatever a reader should know before sharing the file. */
export const warningsOf = cached((session: Session): readonly Warning[] => {
  const warnings = noticeWarnings(session);
  const warn = (kind: Warning['kind'], message: string): number => warnings.push({ kind, message });
  const { roots, sources, profilerCalls } = session;

  if (roots.some((root) => root.times === 'body')) {
    warn(
      'production',
      "React's production build has no timers, so times cover only the bodies of function components. " +
        "Use React's profiling build for its own figures.",
    );
  }
  if (roots.some((root) => root.times === 'none')) {
    warn(
      'production',
      'This build of React gave no timers, so renders and causes are recorded without times. ' +
        "Use React's development or profiling build to get them.",
    );
  }
  if (profilerCalls.some((call) => call.estimated === 'all')) {
    warn(
      'estimate',
      '<Profiler> figures are estimates from component times: this build never calls onRender.',
    );
  }
  const lateCalls = profilerCalls.filter((call) => call.estimated === 'commitTime').length;
  if (lateCalls > 0) {
    warn(
      'estimate',
      `commitTime is estimated for ${countOf(lateCalls, '<Profiler> call')}; the durations are React's own.`,
    );
  }
  if ([profilerCalls, session.timings].some((records) => records.some(({ weight = 1 }) => weight !== 1))) {
    warn('sampled', 'These are samples: counts, totals and percentiles are estimated from their weights.');
  }
  const clockStep = sources.reduce((step, source) => Math.max(step, source.clockStep ?? 0), 0);
  if (clockStep >= COARSE_CLOCK_MS) {
    warn(
      'coarse-clock',
      `The page's clock steps by ${formatDuration(clockStep)}, so short renders read as 0 and only sums ` +
        'mean much. Serve the page cross-origin isolated (COOP and COEP headers) for a finer clock.',
    );
  }
  const minified = minifiedNamesWarning(session);
  if (minified) warn('minified', minified);
  if (sources.some((source) => source.previews)) {
    warn('previews', "This recording holds previews of the app's values. Check it before you share it.");
  }
  return warnings;
});

export function minifiedNamesWarning(session: Session): string | undefined {
  if (!looksMinified(session)) return undefined;
  // The build may well have source maps, if they or the scripts were out of reach.
  const failure = session.types.find(({ place }) => place?.note?.includes('could not be fetched'))?.place
    ?.note;
  const next = failure ?? 'Build with source maps (vite build --sourcemap).';
  return `Component names look minified, and no source map gave the originals. ${next}`;
}

function looksMinified({ roots, types }: Session): boolean {
  if (roots.every(({ build }) => build === 'development') || types.some(({ place }) => place?.file))
    return false;
  return types.filter(({ name }) => name === 'Anonymous' || name.length <= 2).length > types.length / 2;
}

function noticeWarnings({ notices }: Session): Warning[] {
  const repeats = new Map<string, { times: number }>();
  for (const { message } of notices) entryOf(repeats, message, () => ({ times: 0 })).times++;
  return [...repeats].map(([message, { times }]) => ({
    kind: 'notice',
    message: times > 1 ? `${message} (${formatCount(times)} times)` : message,
  }));
}
