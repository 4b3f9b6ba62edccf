import { NONE, type Reason, type Session } from '../session/model.ts';
import type { ContextChange, PropChange } from '../session/records/reasons.ts';
import { isIdentityOnly } from './reasons.ts';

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

/**
 * The row that made a row's element. Where React keeps no owner, it is the nearest component above that
 * rendered and was not itself handed new children.
 */
export function elementOwner(session: Session, row: number): number {
  const known = ancestorOfType(session, row, reasonAt(session, row)?.owner);
  if (known !== NONE) return known;
  const { parent } = session.renders;
  let nearest = NONE;
  for (
    let step = 0, above = parent[row];
    above !== NONE && step < MOST_STEPS;
    step++, above = parent[above]
  ) {
    const reason = reasonAt(session, above);
    if (!reason) continue;
    if (!reason.props?.some(isNewChildren)) return above;
    if (nearest === NONE) nearest = above;
  }
  return nearest;
}

function isNewChildren({ name, change }: PropChange): boolean {
  return name === 'children' && change !== 'same-function';
}

/** The row that made a prop's value: the element's owner, unless that only passed the prop on. */
export function propOwner(session: Session, row: number, prop: PropChange): number {
  const known = ancestorOfType(session, row, prop.owner);
  if (known !== NONE) return known;
  let owner = elementOwner(session, row);
  for (let step = 0; step < MOST_STEPS; step++) {
    const received = reasonAt(session, owner)?.props;
    if (!received?.some(({ name, change }) => name === prop.name && change === prop.change)) break;
    const next = elementOwner(session, owner);
    if (next === NONE) break;
    owner = next;
  }
  return owner;
}

/** The prop that a provider's component most likely takes a new but equal context value from. */
export function contextSource(
  session: Session,
  provider: number,
  { change }: ContextChange,
): PropChange | undefined {
  const reason = reasonAt(session, provider);
  if (!isIdentityOnly(change) || reason?.state?.length) return undefined;
  const alike = reason?.props?.filter((prop) => prop.change === change && prop.name !== 'children');
  return alike?.find(({ name }) => name === 'value') ?? alike?.[0];
}

/** The row that made a context's value: the one with the provider, unless that was handed the value. */
export function contextOwner(session: Session, row: number, context: ContextChange): number {
  const provider = ancestorOfType(session, row, context.owner);
  const handed = contextSource(session, provider, context);
  const owner = handed ? propOwner(session, provider, handed) : NONE;
  return owner === NONE ? provider : owner;
}
