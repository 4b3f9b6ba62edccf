import { NONE, type Session } from '../session/model.ts';
import { cachedSteps } from './cache.ts';
import { commitEnd, commitStart, commitsInOrder, eachCommit, triggeringCommit } from './commits.ts';
import { handlerCallAt, interactionAt, ROUNDING_MS, startingWithin } from './event-order.ts';
import { entryOf } from './groups.ts';
import type { Steps } from './slices.ts';

/** How soon after a handler React must start to render for the render to count as its result. */
const FOLLOW_MS = 20;

export interface Join {
  /** For each commit, an index into `interactions`, or NONE. */
  interactionOf: Int32Array;
  commitsOf: Map<number, number[]>;
}

/**
 * The join goes by time. A commit belongs to the interaction before whose paint its render began, or during which
 * its transition was scheduled; so does what its effects schedule.
 */
export const joinOf = cachedSteps(function* (session: Session): Steps<Join> {
  const join: Join = {
    interactionOf: new Int32Array(session.commits.length).fill(NONE),
    commitsOf: new Map(),
  };
  if (session.interactions.length === 0) return join;
  yield* eachCommit(session, commitsInOrder(session), (index) => {
    const isScheduled = session.commits[index].scheduledAt !== undefined;
    const trigger = isScheduled ? NONE : triggeringCommit(session, index);
    const interaction = trigger === NONE ? interactionBefore(session, index) : join.interactionOf[trigger];
    join.interactionOf[index] = interaction;
    if (interaction !== NONE) entryOf(join.commitsOf, interaction, () => []).push(index);
  });
  return join;
});

function interactionBefore(session: Session, index: number): number {
  const commit = session.commits[index];
  const began = commit.scheduledAt ?? commitStart(commit);
  const nearest = interactionAt(session, commit.source, began);
  if (nearest === NONE) return NONE;
  const { start, duration } = session.interactions[nearest];
  return began <= start + duration + ROUNDING_MS ? nearest : NONE;
}

/**
 * The handler calls that may have scheduled a commit, earliest first: those since the commit before, in the same
 * interaction or just ahead of the render.
 */
export function handlerCallsOfCommit(session: Session, index: number): number[] {
  let first = index;
  for (let earlier = index; earlier !== NONE; earlier = triggeringCommit(session, earlier)) first = earlier;
  const commit = session.commits[first];
  const { source, scheduledAt } = commit;
  const to = scheduledAt ?? commitStart(commit);
  const interaction = joinOf(session).interactionOf[first];
  const latest = session.handlerCalls[handlerCallAt(session, source, to)];
  if (!latest) return [];
  const from = session.interactions[interaction]?.start ?? latest.start - FOLLOW_MS;
  const previous = session.commits[first - 1];
  const committed =
    previous?.root === commit.root && scheduledAt === undefined ? commitEnd(previous) : -Infinity;
  return startingWithin(session, 'handlerCalls', { source, from, to }).filter((call) => {
    const { start, duration } = session.handlerCalls[call];
    const end = start + duration + ROUNDING_MS;
    if (end < committed) return false;
    return interaction === NONE
      ? to - end <= FOLLOW_MS
      : interactionAt(session, source, start) === interaction;
  });
}
