import { NONE, type Reason, type Session } from '../../session/model.ts';
import type { Cause } from '../../session/records/reasons.ts';

export function causedOnlyBy(reason: Reason, ...causes: Cause[]): boolean {
  return reason.causes.length > 0 && reason.causes.every((cause) => causes.includes(cause));
}

/** It would not have rendered had its parent not. */
export function followsParent(reason: Reason): boolean {
  return causedOnlyBy(reason, 'parent', 'props');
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
  const follows = reasonsWhere(session, followsParent);
  const isNews = reasonsWhere(session, ({ causes, props, remount }) =>
    causes.includes('mount') ? !remount : props?.some(({ change }) => change === 'value'),
  );
  const { parent, reason } = session.renders;
  return (commit) => {
    const { rowStart, rowEnd } = session.commits[commit];
    for (let row = rowEnd - 1; row >= rowStart; row--) {
      if (reason[row] === NONE || parent[row] === NONE) continue;
      if (isNews[reason[row]] || (marks[row] && follows[reason[row]])) marks[parent[row]] = 1;
    }
  };
}
