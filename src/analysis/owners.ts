import { NONE, type Reason, type Session } from '../session/model.ts';
import type { PropChange } from '../session/records/reasons.ts';

/** Keeps a walk up a very deep tree from being repeated in full for every row. */
const MOST_STEPS = 200;

export function reasonAt({ renders, reasons }: Session, row: number): Reason | undefined {
  return row === NONE || renders.reason[row] === NONE ? undefined : reasons[renders.reason[row]];
}

/** The nearest row above that is of the given type, or NONE. */
export function ancestorOfType({ renders }: Session, row: number, type: number | undefined): number {
  if (type === undefined) return NONE;
  let above = renders.parent[row];
  for (let step = 0; above !== NONE && step < MOST_STEPS; step++, above = renders.parent[above]) {
    if (renders.type[above] === type) return above;
  }
  return NONE;
}

/** The row that made a row's element. Where that is not known, the nearest component above that rendered. */
export function elementOwner(session: Session, row: number): number {
  const known = ancestorOfType(session, row, reasonAt(session, row)?.owner);
  if (known !== NONE) return known;
  const { parent, reason } = session.renders;
  let above = parent[row];
  for (let step = 0; above !== NONE && step < MOST_STEPS; step++, above = parent[above]) {
    if (reason[above] !== NONE) return above;
  }
  return NONE;
}

/** The row that made a prop's value. */
export function propOwner(session: Session, row: number, prop: PropChange): number {
  const known = ancestorOfType(session, row, prop.owner);
  return known === NONE ? elementOwner(session, row) : known;
}
