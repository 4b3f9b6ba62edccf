import type { TimingRecord } from '../../session/records/timings.ts';
import { CSS_ENTRY_SOURCE } from './link.ts';

type CssFields = Pick<TimingRecord, 'origin' | 'css' | 'commit'>;

/** The record's fields for an entry that a `@profile` rule emitted, and undefined for any other entry. */
export function readCssEntry(entry: PerformanceEntry): CssFields | undefined {
  const { detail } = entry as PerformanceMeasure;
  if (detail?.source !== CSS_ENTRY_SOURCE) return undefined;
  if (entry.entryType === 'mark') return { origin: 'css' };
  return {
    origin: 'css',
    commit: count(detail.commit),
    css: {
      endAt: detail.endAt === 'inactive' ? 'inactive' : 'paint',
      shared: count(detail.shared),
      script: time(detail.script),
      styleLayout: time(detail.styleLayout),
      paint: time(detail.paint),
      budget: time(detail.budget),
    },
  };
}

function time(value: unknown): number | undefined {
  return typeof value === 'number' && value >= 0 && value < 2 ** 31
    ? Math.round(value * 1000) / 1000
    : undefined;
}

function count(value: unknown): number | undefined {
  return Number.isInteger(value) ? time(value) : undefined;
}
