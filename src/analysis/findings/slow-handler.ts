import type { HandlerCall, Session } from '../../session/model.ts';
import { commitEnd, commitStart, commitsInOrder } from '../commits.ts';
import { interactionAt, ROUNDING_MS, startingWithin } from '../event-order.ts';
import { code, formatDuration } from '../format.ts';
import { entryOf, firstWhere } from '../groups.ts';
import { handlerCallsOfCommit, joinOf } from '../interaction-join.ts';
import { overlaps } from '../range.ts';
import { covered, type Span, spanOf } from '../spans.ts';
import type { Finding, Thresholds } from './finding.ts';
import { parties, type Scan } from './scan.ts';

interface SlowCall {
  call: HandlerCall;
  time: number;
}

/** Handlers with calls over the threshold, by who wrote them. The time is that of those calls. */
export function slowHandlers({ session, range }: Scan, { slowHandlerMs }: Thresholds): Finding[] {
  const groups = new Map<string, SlowCall[]>();
  for (const call of session.handlerCalls) {
    const { type, owner, prop, start, duration } = call;
    if (duration <= slowHandlerMs || !overlaps(range, start, start + duration)) continue;
    const time = ownTime(session, call);
    if (time > slowHandlerMs) entryOf(groups, `${type} ${owner} ${prop}`, () => []).push({ call, time });
  }
  return [...groups.values()].map((slow) => {
    const { type, owner, prop, start } = slow[0].call;
    const who = parties(session, { type, ownerType: owner, change: 'owner' });
    const written = who.owner ? `, written in ${who.owner},` : '';
    const longest = slow.reduce((most, { time }) => Math.max(most, time), 0);
    const often =
      slow.length > 1 ? `, and over ${formatDuration(slowHandlerMs)} in ${slow.length} calls` : '';
    return {
      id: ['slow-handler', who.component, prop, who.owner].filter(Boolean).join(':'),
      kind: 'slow-handler',
      title: `${code(prop)} in ${who.component}${written} took ${formatDuration(longest)}${often}`,
      advice:
        'The page cannot paint or take input until a handler returns. Update what the user sees first, and move the rest to a later task or a worker.',
      ...who,
      prop,
      renders: 0,
      time: slow.reduce((sum, { time }) => sum + time, 0),
      commits: [...new Set(slow.flatMap(({ call }) => commitsAfter(session, call)))],
      start,
    };
  });
}

/** The position in `commitsInOrder` of the first commit to end after a time. */
function firstCommitAfter(session: Session, time: number): number {
  const order = commitsInOrder(session);
  return firstWhere(order.length, (position) => commitEnd(session.commits[order[position]]) > time);
}

/** Without the commits that it flushed and the handlers that it set off, which answer for themselves. */
function ownTime(session: Session, call: HandlerCall): number {
  const { source, start, duration } = call;
  const end = start + duration;
  const during = startingWithin(session, 'handlerCalls', { source, from: start, to: end });
  // A call is written when it ends, so those inside it come before it.
  const own = during.find((index) => session.handlerCalls[index] === call) ?? 0;
  const handlers = during.filter((index) => index < own).map((index) => spanOf(session.handlerCalls[index]));
  const commits = commitsInOrder(session)
    .slice(firstCommitAfter(session, start), firstCommitAfter(session, end + ROUNDING_MS))
    .map((index) => session.commits[index])
    .filter((commit) => commit.source === source && commitStart(commit) >= start - ROUNDING_MS)
    .map((commit): Span => [commitStart(commit), commitEnd(commit)]);
  return duration - covered([...handlers, ...commits], [start, end]);
}

/** The commits of a call's interaction that followed it; for any other event, the commit that it scheduled. */
function commitsAfter(session: Session, call: HandlerCall): number[] {
  const { source, start } = call;
  const index = interactionAt(session, source, start);
  const interaction = session.interactions[index];
  const follows = (commit: number): boolean => commitEnd(session.commits[commit]) > start;
  if (interaction && start <= interaction.start + interaction.duration) {
    return (joinOf(session).commitsOf.get(index) ?? []).filter(follows);
  }
  const next = commitsInOrder(session).at(firstCommitAfter(session, start));
  if (next === undefined) return [];
  const calls = handlerCallsOfCommit(session, next);
  return calls.some((each) => session.handlerCalls[each] === call) ? [next] : [];
}
