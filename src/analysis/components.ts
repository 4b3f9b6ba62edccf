import { type Commit, NONE, type Reason, type Session } from '../session/model.ts';
import { type Cause, CauseSchema } from '../session/records/reasons.ts';
import { cachedSteps } from './cache.ts';
import { commitsInOrder, eachCommit } from './commits.ts';
import type { TimeRange } from './range.ts';
import { isAvoidable } from './reasons.ts';
import type { Steps } from './slices.ts';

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

const CAUSES = CauseSchema.options;
/** A type's counters: one for each cause, then these. */
const AVOIDABLE = CAUSES.length;
const RENDERS = AVOIDABLE + 1;
const UNMOUNTS = RENDERS + 1;
const COUNTERS = UNMOUNTS + 1;

/** One entry for each type that rendered or unmounted, by self time and then by renders. */
export const componentTotals = cachedSteps(function* (
  session: Session,
  range?: TimeRange,
): Steps<readonly ComponentTotals[]> {
  const sums = new TypeSums(session);
  yield* eachCommit(session, commitsInOrder(session, range), (commit) => sums.add(session.commits[commit]));
  return sums.totals().sort((a, b) => (b.selfTime ?? 0) - (a.selfTime ?? 0) || b.renders - a.renders);
});

/** The counters that a render with this reason adds to, as bits. */
function countersOf(reason: Reason): number {
  const bits = (1 << RENDERS) | (Number(isAvoidable(reason)) << AVOIDABLE);
  return reason.causes.reduce((all, cause) => all | (1 << CAUSES.indexOf(cause)), bits);
}

/** Flat arrays indexed by type, since this runs over every render. NONE is a time that was never measured. */
class TypeSums {
  readonly #session: Session;
  readonly #counters: Int32Array;
  readonly #bitsOfReason: Uint16Array;
  readonly #self: Float64Array;
  readonly #maxSelf: Float64Array;
  readonly #total: Float64Array;
  /** The last row whose total was added, to tell a render inside it. */
  readonly #outermostRow: Int32Array;
  readonly #rowAtDepth: number[] = [];

  constructor(session: Session) {
    const { length } = session.types;
    this.#session = session;
    this.#counters = new Int32Array(length * COUNTERS);
    this.#bitsOfReason = new Uint16Array(session.reasons.length);
    this.#self = new Float64Array(length);
    this.#maxSelf = new Float64Array(length).fill(NONE);
    this.#total = new Float64Array(length).fill(NONE);
    this.#outermostRow = new Int32Array(length).fill(NONE);
  }

  add({ rowStart, rowEnd, unmountStart, unmountEnd }: Commit): void {
    const { renders, reasons, unmounts } = this.#session;
    const { type, reason, self, total, depth } = renders;
    const counters = this.#counters;
    const rowAtDepth = this.#rowAtDepth;
    for (let row = rowStart; row < rowEnd; row++) {
      rowAtDepth[depth[row]] = row;
      const why = reason[row];
      if (why === NONE) continue;
      const id = type[row];
      this.#bitsOfReason[why] ||= countersOf(reasons[why]);
      for (let bits = this.#bitsOfReason[why]; bits !== 0; bits &= bits - 1) {
        counters[id * COUNTERS + 31 - Math.clz32(bits & -bits)]++;
      }
      if (self[row] >= 0) this.#self[id] += self[row];
      if (self[row] > this.#maxSelf[id]) this.#maxSelf[id] = self[row];
      const outer = this.#outermostRow[id];
      const isNested = outer >= rowStart && depth[outer] < depth[row] && rowAtDepth[depth[outer]] === outer;
      if (isNested || !(total[row] >= 0)) continue;
      this.#outermostRow[id] = row;
      this.#total[id] = (this.#total[id] === NONE ? 0 : this.#total[id]) + total[row];
    }
    for (let i = unmountStart; i < unmountEnd; i++) counters[unmounts[i] * COUNTERS + UNMOUNTS]++;
  }

  totals(): ComponentTotals[] {
    return [...this.#self].flatMap((selfTime, type): ComponentTotals | [] => {
      const counts = this.#counters.subarray(type * COUNTERS, (type + 1) * COUNTERS);
      if (counts[RENDERS] + counts[UNMOUNTS] === 0) return [];
      const causes: ComponentTotals['causes'] = {};
      for (const [index, cause] of CAUSES.entries()) if (counts[index] > 0) causes[cause] = counts[index];
      const isTimed = this.#maxSelf[type] !== NONE;
      return {
        type,
        name: this.#session.types[type].name,
        renders: counts[RENDERS],
        mounts: causes.mount ?? 0,
        unmounts: counts[UNMOUNTS],
        avoidable: counts[AVOIDABLE],
        selfTime: isTimed ? selfTime : null,
        totalTime: this.#total[type] === NONE ? null : this.#total[type],
        maxSelfTime: isTimed ? this.#maxSelf[type] : null,
        causes,
      };
    });
  }
}
