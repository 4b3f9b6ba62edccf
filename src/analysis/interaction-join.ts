import { NONE, type Session } from '../session/model.ts';
import { cached } from './cache.ts';
import { commitEnd, commitStart, commitsInOrder, triggeringCommit } from './commits.ts';
import { entryOf, firstWhere } from './groups.ts';

/** Times are rounded to a microsecond on their way here. */
const ROUNDING_MS = 0.002;
/** How soon after a handler or a paint React must start to render for the render to count as its result. */
const FOLLOW_MS = 20;

interface Span {
  source: number;
  start: number;
}

/** Indexes into a table, for each source, by start time. */
function bySource(table: readonly Span[]): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const [index, { source }] of table.entries()) entryOf(groups, source, () => []).push(index);
  for (const group of groups.values()) group.sort((a, b) => table[a].start - table[b].start);
  return groups;
}

const orderOf = cached((session: Session, table: 'interactions' | 'handlerCalls' | 'frames') =>
  bySource(session[table]),
);

/** The rows of a source that start from `from` up to `to`, earliest first. */
export function startingWithin(
  session: Session,
  table: 'handlerCalls' | 'frames',
  { source, from, to }: { source: number; from: number; to: number },
): number[] {
  const order = orderOf(session, table).get(source) ?? [];
  const position = (time: number): number =>
    firstWhere(order.length, (i) => session[table][order[i]].start >= time);
  return order.slice(position(from - ROUNDING_MS), position(to + ROUNDING_MS));
}

/** The interaction whose listeners had last begun by then. */
export function interactionAt(session: Session, source: number, time: number): number {
  const order = orderOf(session, 'interactions').get(source) ?? [];
  const after = firstWhere(order.length, (i) => {
    const { start, inputDelay } = session.interactions[order[i]];
    return start + inputDelay > time + ROUNDING_MS;
  });
  return order[after - 1] ?? NONE;
}

export interface Join {
  /** For each commit, an index into `interactions`, or NONE. */
  interactionOf: Int32Array;
  commitsOf: Map<number, number[]>;
}

/**
 * React does not say which event scheduled an update, so the join goes by time. A commit belongs to the
 * interaction before whose paint its render began; so do a transition begun just after, and what their effects
 * schedule.
 */
export const joinOf = cached((session: Session): Join => {
  const join: Join = {
    interactionOf: new Int32Array(session.commits.length).fill(NONE),
    commitsOf: new Map(),
  };
  if (session.interactions.length === 0) return join;
  for (const index of commitsInOrder(session)) {
    const trigger = triggeringCommit(session, index);
    const interaction = trigger === NONE ? interactionBefore(session, index) : join.interactionOf[trigger];
    join.interactionOf[index] = interaction;
    if (interaction !== NONE) entryOf(join.commitsOf, interaction, () => []).push(index);
  }
  return join;
});

function interactionBefore(session: Session, index: number): number {
  const commit = session.commits[index];
  const began = commitStart(commit);
  const nearest = interactionAt(session, commit.source, began);
  if (nearest === NONE) return NONE;
  const { start, duration } = session.interactions[nearest];
  const deferred = /transition|low/i.test(commit.priority ?? '');
  return began <= start + duration + (deferred ? FOLLOW_MS : ROUNDING_MS) ? nearest : NONE;
}

/**
 * The handler that most likely scheduled a commit, or NONE: the last to begin before the render, in the same
 * interaction or just before.
 */
export function handlerOfCommit(session: Session, index: number): number {
  let first = index;
  for (let earlier = index; earlier !== NONE; earlier = triggeringCommit(session, earlier)) first = earlier;
  const commit = session.commits[first];
  const began = commitStart(commit);
  const order = orderOf(session, 'handlerCalls').get(commit.source) ?? [];
  const after = firstWhere(order.length, (i) => session.handlerCalls[order[i]].start > began + ROUNDING_MS);
  if (after === 0) return NONE;
  const call = session.handlerCalls[order[after - 1]];
  const interaction = joinOf(session).interactionOf[first];
  if (interaction !== NONE) {
    return interactionAt(session, call.source, call.start) === interaction ? order[after - 1] : NONE;
  }
  const previous = session.commits[first - 1];
  const alreadyCommitted = previous?.root === commit.root && commitEnd(previous) > call.start;
  return !alreadyCommitted && began - call.start - call.duration <= FOLLOW_MS ? order[after - 1] : NONE;
}
