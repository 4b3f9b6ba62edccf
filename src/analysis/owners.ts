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
  const owner = known === NONE ? elementOwner(session, row) : known;
  // React lays what a render prop returns at the component that calls it, but it is written further up.
  const render = reasonAt(session, owner)?.props?.find(isChildFunction);
  const writer = ancestorOfType(session, owner, render?.owner);
  if (writer === NONE || prop.closure || prop.memoized) return owner;
  const handed = reasonAt(session, writer)?.props?.find(
    ({ name, change }) => name === prop.name && change === prop.change,
  );
  const maker = ancestorOfType(session, writer, handed?.owner);
  return maker === NONE ? writer : maker;
}

function isChildFunction({ name, change }: PropChange): boolean {
  return change === 'same-function' && (name === 'children' || name === 'render');
}
