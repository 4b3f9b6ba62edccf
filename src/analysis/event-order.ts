import { NONE, type Session } from '../session/model.ts';
import { cached } from './cache.ts';
import { entryOf, firstWhere } from './groups.ts';

/** Times are rounded to a microsecond on their way here. */
export const ROUNDING_MS = 0.002;

type Table = 'interactions' | 'handlerCalls' | 'frames';

/** Indexes into a table, for each source, by start time. */
function orderOf(table: Table): (session: Session) => Map<number, number[]> {
  return cached((session: Session) => {
    const records = session[table];
    const groups = new Map<number, number[]>();
    for (const [index, { source }] of records.entries()) entryOf(groups, source, () => []).push(index);
    for (const group of groups.values()) group.sort((a, b) => records[a].start - records[b].start);
    return groups;
  });
}

const ORDERS: Record<Table, ReturnType<typeof orderOf>> = {
  interactions: orderOf('interactions'),
  handlerCalls: orderOf('handlerCalls'),
  frames: orderOf('frames'),
};

/** The rows of a source that start from `from` up to `to`, earliest first. */
export function startingWithin(
  session: Session,
  table: 'handlerCalls' | 'frames',
  { source, from, to }: { source: number; from: number; to: number },
): number[] {
  const order = ORDERS[table](session).get(source) ?? [];
  const position = (time: number): number =>
    firstWhere(order.length, (i) => session[table][order[i]].start >= time);
  return order.slice(position(from - ROUNDING_MS), position(to + ROUNDING_MS));
}

/** The interaction whose listeners had last begun by then, or NONE. */
export function interactionAt(session: Session, source: number, time: number): number {
  const order = ORDERS.interactions(session).get(source) ?? [];
  const after = firstWhere(order.length, (i) => {
    const { start, inputDelay } = session.interactions[order[i]];
    return start + inputDelay > time + ROUNDING_MS;
  });
  return order[after - 1] ?? NONE;
}

/** The handler call that had last begun by then, or NONE. */
export function handlerCallAt(session: Session, source: number, time: number): number {
  const order = ORDERS.handlerCalls(session).get(source) ?? [];
  const after = firstWhere(order.length, (i) => session.handlerCalls[order[i]].start > time + ROUNDING_MS);
  return order[after - 1] ?? NONE;
}

/** Whether the page began to handle an event after `from`, and by `to`. */
export function hadInput(session: Session, source: number, from: number, to: number): boolean {
  return [handlerCallAt, interactionAt].some((at) => at(session, source, from) !== at(session, source, to));
}
