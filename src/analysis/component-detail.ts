import { NONE, type Session } from '../session/model.ts';
import { cached } from './cache.ts';
import { commitsInOrder } from './commits.ts';
import type { TimeRange } from './range.ts';
import { isAvoidable } from './reasons.ts';
import { addTime } from './statistics.ts';

/** A type's renders in one commit. `row` is the slowest of them. */
export interface HistoryEntry {
  commit: number;
  time: number;
  row: number;
  renders: number;
  mounts: number;
  avoidable: number;
  selfTime: number | null;
}

/** `row` is the instance's latest render. */
export interface InstanceTotals {
  instance: number;
  key?: string;
  row: number;
  renders: number;
  selfTime: number | null;
}

export interface Relation {
  type: number;
  name: string;
  renders: number;
}

export interface ComponentDetail {
  /** Earliest first. The other lists go by renders. */
  history: HistoryEntry[];
  instances: InstanceTotals[];
  /** The components directly above it, with its renders under each. */
  renderedBy: Relation[];
  /** The components directly below it, with their renders there. */
  renders: Relation[];
  /** `reason` points into `session.reasons`, and `row` is the first render that had it. */
  reasons: { reason: number; row: number; renders: number }[];
}

export const componentDetail = cached((session: Session, id: number, range?: TimeRange): ComponentDetail => {
  const { type, parent, reason, self, instance } = session.renders;
  const history: HistoryEntry[] = [];
  const instances: InstanceTotals[] = [];
  const instanceSlots = new Int32Array(session.instances.key.length);
  const reasons: (ComponentDetail['reasons'][number] & { mount: number; avoidable: number })[] = [];
  const reasonSlots = new Int32Array(session.reasons.length);
  const above = new Int32Array(session.types.length);
  const below = new Int32Array(session.types.length);

  for (const index of commitsInOrder(session, range)) {
    const { rowStart, rowEnd, time } = session.commits[index];
    let entry: HistoryEntry | undefined;
    for (let row = rowStart; row < rowEnd; row++) {
      if (reason[row] === NONE) continue;
      if (parent[row] !== NONE && type[parent[row]] === id) below[type[row]]++;
      if (type[row] !== id) continue;
      if (parent[row] !== NONE) above[type[parent[row]]]++;

      // A slot counts from 1, so that 0 can mean none yet.
      reasonSlots[reason[row]] ||= reasons.push({
        reason: reason[row],
        row,
        renders: 0,
        mount: Number(session.reasons[reason[row]].causes.includes('mount')),
        avoidable: Number(isAvoidable(session.reasons[reason[row]])),
      });
      const why = reasons[reasonSlots[reason[row]] - 1];
      why.renders++;

      instanceSlots[instance[row]] ||= instances.push({
        instance: instance[row],
        key: session.instances.key[instance[row]],
        row,
        renders: 0,
        selfTime: null,
      });
      const totals = instances[instanceSlots[instance[row]] - 1];
      totals.row = row;
      totals.renders++;
      totals.selfTime = addTime(totals.selfTime, self[row]);

      entry ??= { commit: index, time, row, renders: 0, mounts: 0, avoidable: 0, selfTime: null };
      entry.renders++;
      entry.mounts += why.mount;
      entry.avoidable += why.avoidable;
      entry.selfTime = addTime(entry.selfTime, self[row]);
      if (self[row] > self[entry.row]) entry.row = row;
    }
    if (entry) history.push(entry);
  }

  return {
    history,
    instances: instances.sort(byRenders),
    renderedBy: relations(session, above),
    renders: relations(session, below),
    reasons: reasons.map(({ mount, avoidable, ...counts }) => counts).sort(byRenders),
  };
});

function byRenders(a: { renders: number }, b: { renders: number }): number {
  return b.renders - a.renders;
}

function relations({ types }: Session, counts: Int32Array): Relation[] {
  return types
    .flatMap(({ name }, type) => (counts[type] ? [{ type, name, renders: counts[type] }] : []))
    .sort(byRenders);
}
