import { NONE, type Session } from '../session/model.ts';
import { cached } from './cache.ts';
import { commitEnd, commitStart, commitsInOrder, triggeringCommit } from './commits.ts';
import { handlerCallAt, interactionAt, ROUNDING_MS } from './event-order.ts';
import { entryOf } from './groups.ts';

export { interactionAt };

/** How soon after a handler or a paint React must start to render for the render to count as its result. */
const FOLLOW_MS = 20;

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
  const latest = handlerCallAt(session, commit.source, began);
  if (latest === NONE) return NONE;
  const call = session.handlerCalls[latest];
  const interaction = joinOf(session).interactionOf[first];
  if (interaction !== NONE) {
    return interactionAt(session, call.source, call.start) === interaction ? latest : NONE;
  }
  const previous = session.commits[first - 1];
  const alreadyCommitted = previous?.root === commit.root && commitEnd(previous) > call.start;
  return !alreadyCommitted && began - call.start - call.duration <= FOLLOW_MS ? latest : NONE;
}
