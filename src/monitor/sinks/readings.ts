import type { Batch, Tags } from '../batch.ts';

/** A render or a measure, in the one shape that metrics services take. */
export interface Reading {
  kind: 'render' | 'measure';
  /** The Profiler id or the measure's name. */
  name: string;
  duration: number;
  /** In Unix milliseconds. */
  start: number;
  weight: number;
  /** What to group by: the tags, and the id and phase or the name. */
  attributes: Tags;
}

export const METRIC_NAMES = { render: 'react.render.duration', measure: 'browser.measure.duration' } as const;

export function readingsOf({ samples, measures, timeOrigin }: Batch): Reading[] {
  return [
    ...samples.map(
      ({ id, phase, actualDuration, startTime, weight, tags }): Reading => ({
        kind: 'render',
        name: id,
        duration: actualDuration,
        start: timeOrigin + startTime,
        weight,
        attributes: { ...tags, profiler_id: id, phase },
      }),
    ),
    ...measures.map(
      ({ name, duration, startTime, weight, tags }): Reading => ({
        kind: 'measure',
        name,
        duration,
        start: timeOrigin + startTime,
        weight,
        attributes: { ...tags, measure_name: name },
      }),
    ),
  ];
}
