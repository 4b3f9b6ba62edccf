import { NONE, type Session } from '../session/model.ts';
import type { Cause } from '../session/records/reasons.ts';
import { cached } from './cache.ts';
import { commitsInOrder } from './commits.ts';
import type { TimeRange } from './range.ts';
import { isAvoidable } from './reasons.ts';

export interface ComponentTotals {
  /** Index into `session.types`. */
  type: number;
  name: string;
  /** Mounts included. */
  renders: number;
  mounts: number;
  unmounts: number;
  /** Renders in which nothing that it reads had a new value, and needless remounts. */
  avoidable: number;
  selfTime: number | null;
  /** With descendants. A render inside another of the same type is not added again. */
  totalTime: number | null;
  maxSelfTime: number | null;
  /** A render with two causes counts under both. */
  causes: Partial<Record<Cause, number>>;
}

/** One entry for each type that rendered or unmounted, by self time and then by renders. */
export const componentTotals = cached((session: Session, range?: TimeRange): readonly ComponentTotals[] => {
  const { type, reason, self, total, depth } = session.renders;
  const typeCount = session.types.length;
  const selfTimes = new Float64Array(typeCount);
  const maxSelfTimes = new Float64Array(typeCount).fill(NONE);
  const totalTimes = new Float64Array(typeCount).fill(NONE);
  const unmounts = new Int32Array(typeCount);
  const outermostRow = new Int32Array(typeCount).fill(NONE);
  const rowAtDepth: number[] = [];
  const reasonCounts = new ReasonCounts(typeCount);

  for (const index of commitsInOrder(session, range)) {
    const commit = session.commits[index];
    for (let row = commit.rowStart; row < commit.rowEnd; row++) {
      rowAtDepth[depth[row]] = row;
      if (reason[row] === NONE) continue;
      const id = type[row];
      reasonCounts.add(id, reason[row]);
      if (!Number.isNaN(self[row])) {
        selfTimes[id] += self[row];
        maxSelfTimes[id] = Math.max(maxSelfTimes[id], self[row], 0);
      }
      const outer = outermostRow[id];
      const nested = outer !== NONE && depth[outer] < depth[row] && rowAtDepth[depth[outer]] === outer;
      if (!nested && !Number.isNaN(total[row])) {
        outermostRow[id] = row;
        totalTimes[id] = Math.max(totalTimes[id], 0) + total[row];
      }
    }
    for (let i = commit.unmountStart; i < commit.unmountEnd; i++) unmounts[session.unmounts[i]]++;
  }

  const all: ComponentTotals[] = [];
  for (let id = 0; id < typeCount; id++) {
    const byReason = reasonCounts.of(id);
    if (!byReason && unmounts[id] === 0) continue;
    const timed = maxSelfTimes[id] !== NONE;
    all.push({
      type: id,
      name: session.types[id].name,
      ...countCauses(session, byReason ?? new Map()),
      unmounts: unmounts[id],
      selfTime: timed ? selfTimes[id] : null,
      totalTime: totalTimes[id] === NONE ? null : totalTimes[id],
      maxSelfTime: timed ? maxSelfTimes[id] : null,
    });
  }
  return all.sort((a, b) => (b.selfTime ?? 0) - (a.selfTime ?? 0) || b.renders - a.renders);
});

/** Renders by type and reason. A type mostly repeats its last reason, so those skip the map. */
class ReasonCounts {
  readonly #counts: (Map<number, number> | undefined)[];
  readonly #lastReason: Int32Array;
  readonly #repeats: Int32Array;

  constructor(typeCount: number) {
    this.#counts = new Array(typeCount);
    this.#lastReason = new Int32Array(typeCount);
    this.#repeats = new Int32Array(typeCount);
  }

  add(type: number, reason: number): void {
    if (this.#lastReason[type] !== reason) {
      this.#settle(type);
      this.#lastReason[type] = reason;
    }
    this.#repeats[type]++;
  }

  of(type: number): Map<number, number> | undefined {
    this.#settle(type);
    return this.#counts[type];
  }

  #settle(type: number): void {
    if (this.#repeats[type] === 0) return;
    const counts = this.#counts[type] ?? new Map<number, number>();
    const reason = this.#lastReason[type];
    this.#counts[type] = counts.set(reason, (counts.get(reason) ?? 0) + this.#repeats[type]);
    this.#repeats[type] = 0;
  }
}

function countCauses(
  session: Session,
  byReason: Map<number, number>,
): Pick<ComponentTotals, 'renders' | 'mounts' | 'avoidable' | 'causes'> {
  const causes: ComponentTotals['causes'] = {};
  let renders = 0;
  let avoidable = 0;
  for (const [id, count] of byReason) {
    const reason = session.reasons[id];
    renders += count;
    if (isAvoidable(reason)) avoidable += count;
    for (const cause of reason.causes) causes[cause] = (causes[cause] ?? 0) + count;
  }
  return { renders, mounts: causes.mount ?? 0, avoidable, causes };
}
