import type { HandlerCall, Session } from '../../session/model.ts';
import { commitEnd, commitStart, commitsInOrder } from '../commits.ts';
import { interactionAt, ROUNDING_MS, startingWithin } from '../event-order.ts';
import { code, formatDuration } from '../format.ts';
import { firstWhere } from '../groups.ts';
import { handlerTotals } from '../handlers.ts';
import { handlerCallsOfCommit, joinOf } from '../interaction-join.ts';
import { covered, type Span, spanOf } from '../spans.ts';
import type { Finding, Thresholds } from './finding.ts';
import { parties, type Scan } from './scan.ts';

/** Handlers with calls over the threshold. The time is that of those calls. */
export function slowHandlers({ session, range }: Scan, { slowHandlerMs }: Thresholds): Finding[] {
  return handlerTotals(session, range).flatMap(({ type, component, prop, calls }): Finding | [] => {
    const slow = calls
      .filter(({ duration }) => duration > slowHandlerMs)
      .map((call) => ({ call, time: ownTime(session, call) }))
      .filter(({ time }) => time > slowHandlerMs);
    if (slow.length === 0) return [];
    const longest = slow.reduce((most, { time }) => Math.max(most, time), 0);
    const often =
      slow.length > 1 ? `, and over ${formatDuration(slowHandlerMs)} in ${slow.length} calls` : '';
    return {
      id: `slow-handler:${component}:${prop}`,
      kind: 'slow-handler',
      title: `${code(prop)} in ${component} took ${formatDuration(longest)}${often}`,
      advice:
        'The page cannot paint or take input until a handler returns. Update what the user sees first, and move the rest to a later task or a worker.',
      ...parties(session, { type, change: 'component' }),
      prop,
      renders: 0,
      time: slow.reduce((sum, { time }) => sum + time, 0),
      commits: [...new Set(slow.flatMap(({ call }) => commitsAfter(session, call)))],
      start: slow[0].call.start,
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
