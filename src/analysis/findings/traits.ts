import { NONE, type Reason, type Session } from '../../session/model.ts';
import type { Cause } from '../../session/records/reasons.ts';
import { ancestorOfType } from '../owners.ts';

export function causedOnlyBy(reason: Reason, ...causes: Cause[]): boolean {
  return reason.causes.length > 0 && reason.causes.every((cause) => causes.includes(cause));
}

/** A test's answer for each reason, so that loops over rows need only look it up. */
export function reasonsWhere(
  { reasons }: Session,
  test: (reason: Reason) => boolean | undefined,
): Uint8Array {
  const answers = new Uint8Array(reasons.length);
  for (let index = 0; index < answers.length; index++) if (test(reasons[index])) answers[index] = 1;
  return answers;
}

/**
 * Returns a function that marks, for one commit, the rows whose render gave a component below something really
 * new. Skipping such a render would leave the page stale, however equal its own inputs look.
 */
export function productiveMarker(session: Session, marks: Uint8Array): (commit: number) => void {
  const follows = reasonsWhere(session, (why) => causedOnlyBy(why, 'parent', 'props'));
  const isNews = reasonsWhere(session, ({ causes, props, remount }) =>
    causes.includes('mount') ? !remount : props?.some(({ change }) => change === 'value'),
  );
  const readsNews = reasonsWhere(session, ({ contexts }) =>
    contexts?.some(({ change }) => change === 'value'),
  );

  function markProviders(row: number, { contexts = [] }: Reason): void {
    for (const { change, owner } of contexts) {
      const provider = change === 'value' ? ancestorOfType(session, row, owner) : NONE;
      if (provider !== NONE) marks[provider] = 1;
    }
  }

  return (commit) => {
    const { parent, reason } = session.renders;
    const { rowStart, rowEnd } = session.commits[commit];
    for (let row = rowEnd - 1; row >= rowStart; row--) {
      if (reason[row] === NONE || parent[row] === NONE) continue;
      if (isNews[reason[row]] || (marks[row] && follows[reason[row]])) marks[parent[row]] = 1;
      if (readsNews[reason[row]]) markProviders(row, session.reasons[reason[row]]);
    }
  };
}
