import type { Session } from '../../session/model.ts';
import type { Suspect } from './scan.ts';

/** Below these, a fix is not worth its code, or the time may be a pause of the machine. */
const LEAST_TOTAL_MS = 5;
const LEAST_TYPICAL_MS = 1;
const HALF_A_FRAME_MS = 8;
/** Stands in for time where React's own is not to be had. */
const MANY_RENDERS = 100;

/** For a plain defect, such as a defeated memo: anything but one cheap render. */
export function isWorthMending({ renders, time }: Suspect): boolean {
  return renders >= 2 || (time ?? 0) >= LEAST_TYPICAL_MS;
}

/** For code that the reader cannot simply edit. */
export function isWorthReporting({ renders, time }: Pick<Suspect, 'renders' | 'time'>): boolean {
  return renders >= MANY_RENDERS || (time ?? 0) >= LEAST_TOTAL_MS;
}

/** For what React does by design, such as rendering a child with its parent: only where it costs. */
export function isCostly(session: Session, { renders, time, commits, commitTimes }: Suspect): boolean {
  const { times } = session.roots[session.commits[commits[0]].root];
  if (times !== 'react' && renders / commits.length >= MANY_RENDERS) return true;
  if ((time ?? 0) < (renders > 1 ? LEAST_TOTAL_MS : HALF_A_FRAME_MS)) return false;
  const atLeast = (ms: number): number => commitTimes.filter((each) => each >= ms).length;
  const typical = (time ?? 0) >= 2 * HALF_A_FRAME_MS ? LEAST_TYPICAL_MS : 2 * LEAST_TYPICAL_MS;
  return atLeast(typical) > commits.length / 2 || atLeast(HALF_A_FRAME_MS) >= 3;
}
