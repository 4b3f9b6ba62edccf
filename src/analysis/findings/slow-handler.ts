import type { HandlerCall, Session } from '../../session/model.ts';
import { commitEnd, commitsInOrder } from '../commits.ts';
import { interactionAt } from '../event-order.ts';
import { code, formatDuration } from '../format.ts';
import { firstWhere } from '../groups.ts';
import { handlerTotals } from '../handlers.ts';
import { handlerCallsOfCommit, joinOf } from '../interaction-join.ts';
import type { Finding, Thresholds } from './finding.ts';
import { parties, type Scan } from './scan.ts';

/** Handlers with calls over the threshold. The time is that of those calls. */
export function slowHandlers({ session, range }: Scan, { slowHandlerMs }: Thresholds): Finding[] {
  return handlerTotals(session, range)
    .filter(({ maxTime }) => maxTime > slowHandlerMs)
    .map(({ type, component, prop, calls, maxTime }) => {
      const slow = calls.filter(({ duration }) => duration > slowHandlerMs);
      const often =
        slow.length > 1 ? `, and over ${formatDuration(slowHandlerMs)} in ${slow.length} calls` : '';
      return {
        id: `slow-handler:${component}:${prop}`,
        kind: 'slow-handler',
        title: `${code(prop)} in ${component} took ${formatDuration(maxTime)}${often}`,
        advice:
          'The page cannot paint or take input until a handler returns. Update what the user sees first, and move the rest to a later task or a worker.',
        ...parties(session, { type, change: 'component' }),
        prop,
        renders: 0,
        time: slow.reduce((sum, { duration }) => sum + duration, 0),
        commits: [...new Set(slow.flatMap((call) => commitsAfter(session, call)))],
        start: slow[0].start,
      };
    });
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
  const order = commitsInOrder(session);
  const next = order[firstWhere(order.length, (position) => follows(order[position]))];
  const calls = next === undefined ? [] : handlerCallsOfCommit(session, next);
  return calls.some((each) => session.handlerCalls[each] === call) ? [next] : [];
}
