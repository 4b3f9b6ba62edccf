import type { Session, Timing } from '../session/model.ts';
import { cached } from './cache.ts';
import { entryOf } from './groups.ts';
import { overlaps, type TimeRange } from './range.ts';
import { type Distribution, distributionOf } from './statistics.ts';

/** The distribution is that of the entries' durations. */
export interface TimingSummary extends Distribution, Pick<Timing, 'name' | 'kind' | 'origin'> {
  /** Earliest first. */
  entries: readonly Timing[];
}

/** One for each name, kind and origin, by total time. */
export const timingSummaries = cached((session: Session, range?: TimeRange): readonly TimingSummary[] => {
  const groups = new Map<string, Timing[]>();
  for (const timing of session.timings) {
    if (!overlaps(range, timing.start, timing.start + timing.duration)) continue;
    entryOf(groups, `${timing.origin} ${timing.kind} ${timing.name}`, () => []).push(timing);
  }
  return [...groups.values()]
    .map((entries) => ({
      name: entries[0].name,
      kind: entries[0].kind,
      origin: entries[0].origin,
      entries: entries.sort((a, b) => a.start - b.start),
      ...distributionOf(
        entries.map((entry) => entry.duration),
        entries.map((entry) => entry.weight ?? 1),
      ),
    }))
    .sort((a, b) => b.total - a.total);
});
