import type { TimeRange } from '../../src/analysis/range.ts';
import type { Session } from '../../src/session/model.ts';
import type { Landmark } from '../flame/paint.ts';

/** The whole recording, with a little room after it for whatever happened at its last moment. */
export function boundsOf({ start, end }: Session): TimeRange {
  return { start, end: end + Math.max(1, (end - start) / 100) };
}

/** Gaps in the data and page loads, earliest first. */
export function landmarksOf({ notices, sources, commits }: Session): Landmark[] {
  const gaps = notices.flatMap(({ kind, start, duration = 0 }) =>
    kind === 'gap' && start !== undefined ? { start, end: start + duration, label: 'Gap: data missing' } : [],
  );
  // A monitor's sources are many people's visits, not the loads of one tab.
  const pages = commits.length === 0 ? [] : sources.filter(({ frame }) => frame === undefined);
  const loads = pages.slice(1).map(({ start }) => ({ start, end: start, label: 'Page load' }));
  return [...gaps, ...loads].sort((a, b) => a.start - b.start);
}
