import type { Session } from '../../session/model.ts';
import { overviewOf } from '../commits.ts';
import { entryOf } from '../groups.ts';
import { interactionSummaries } from '../interactions.ts';
import { profilerSummaries } from '../profilers.ts';
import { componentsByName, handlersByName, timingsByName } from '../subjects.ts';
import type { RowKind } from './comparison.ts';

/** One subject on one side, with a figure for each run. A time is null where it was not measured. */
export interface Series {
  kind: RowKind;
  name: string;
  unit: string;
  counts: number[];
  times: (number | null)[];
}

/** By kind and name. */
export type Side = Map<string, Series>;

/** Rendering costs its total, whatever the count; anything else is judged by one call. */
export function isRendering({ kind }: Pick<Series, 'kind'>): boolean {
  return kind === 'total' || kind === 'profiler' || kind === 'component';
}

export function sideOf(runs: readonly Session[]): Side {
  const side: Side = new Map();
  for (const [run, session] of runs.entries()) {
    const note = (kind: RowKind, name: string, unit: string, count: number, time: number | null): void => {
      const series = entryOf(side, `${kind} ${name}`, () => {
        const nothing = isRendering({ kind }) ? 0 : null;
        return { kind, name, unit, counts: runs.map(() => 0), times: runs.map(() => nothing) };
      });
      series.counts[run] = count;
      series.times[run] = time;
    };
    const { commits, renders, renderTime } = overviewOf(session);
    note('total', 'Commits', 'commit', commits, null);
    note('total', 'All components', 'render', renders, commits > 0 ? renderTime : 0);
    for (const id of session.profilerIds) note('profiler', id, 'render', 0, 0);
    for (const { id, count, total } of profilerSummaries(session))
      note('profiler', id, 'render', count, total);
    for (const [name, each] of componentsByName(session))
      note('component', name, 'render', each.renders, each.selfTime);
    for (const [name, { count, mean }] of handlersByName(session)) note('handler', name, 'call', count, mean);
    for (const { label, count, mean } of interactionSummaries(session))
      note('interaction', label, 'interaction', count, mean);
    for (const [name, { kind, count, mean }] of timingsByName(session)) {
      if (kind === 'measure') note('timing', name, 'measure', count, mean);
    }
  }
  return side;
}
