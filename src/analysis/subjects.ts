import type { Session } from '../session/model.ts';
import { cached } from './cache.ts';
import { type ComponentTotals, componentTotals } from './components.ts';
import { entryOf } from './groups.ts';
import { handlerTotals } from './handlers.ts';
import { interactionSummaries } from './interactions.ts';
import { addTime, type Distribution, distributionOf } from './statistics.ts';
import { type TimingSummary, timingSummaries } from './timings.ts';

// Budgets and comparisons know things by name alone, so whatever shares a name is taken together.

export type NamedComponent = Pick<
  ComponentTotals,
  'renders' | 'mounts' | 'avoidable' | 'selfTime' | 'totalTime' | 'maxSelfTime'
> & { types: number[] };

/** Also those that were mounted and did not render. */
export const componentsByName = cached((session: Session): ReadonlyMap<string, NamedComponent> => {
  const byName = new Map<string, NamedComponent>();
  const named = (name: string): NamedComponent =>
    entryOf(byName, name, () => {
      return {
        renders: 0,
        mounts: 0,
        avoidable: 0,
        selfTime: null,
        totalTime: null,
        maxSelfTime: null,
        types: [],
      };
    });
  for (const totals of componentTotals(session)) {
    const sum = named(totals.name);
    sum.types.push(totals.type);
    for (const count of ['renders', 'mounts', 'avoidable'] as const) sum[count] += totals[count];
    for (const time of ['selfTime', 'totalTime'] as const)
      sum[time] = addTime(sum[time], totals[time] ?? Number.NaN);
    if (totals.maxSelfTime !== null) sum.maxSelfTime = Math.max(sum.maxSelfTime ?? 0, totals.maxSelfTime);
  }
  for (const { name } of session.types) {
    const sum = named(name);
    if (sum.renders === 0) Object.assign(sum, { selfTime: 0, totalTime: 0, maxSelfTime: 0 });
  }
  return byName;
});

function distributions(durations: Map<string, number[]>): Map<string, Distribution> {
  return new Map([...durations].map(([name, values]) => [name, distributionOf(values)]));
}

/** By `Component.onClick`. */
export const handlersByName = cached((session: Session): ReadonlyMap<string, Distribution> => {
  const durations = new Map<string, number[]>();
  for (const { component, prop, calls } of handlerTotals(session)) {
    const values = entryOf(durations, `${component}.${prop}`, () => []);
    for (const call of calls) values.push(call.duration);
  }
  return distributions(durations);
});

/** Each interaction counts under its label, under its event, and under `*`. */
export const interactionsByName = cached((session: Session): ReadonlyMap<string, Distribution> => {
  const durations = new Map<string, number[]>();
  for (const { label, event, indexes } of interactionSummaries(session)) {
    for (const name of new Set([label, event, '*'])) {
      const values = entryOf(durations, name, () => []);
      for (const index of indexes) values.push(session.interactions[index].duration);
    }
  }
  return distributions(durations);
});

/** The app's and the stylesheets' timings. A measure comes before a mark of the same name. */
export const timingsByName = cached((session: Session): ReadonlyMap<string, TimingSummary> => {
  const byName = new Map<string, TimingSummary>();
  for (const summary of timingSummaries(session)) {
    if (summary.origin !== 'react' && byName.get(summary.name)?.kind !== 'measure')
      byName.set(summary.name, summary);
  }
  return byName;
});
