import { commitRenderTime } from '../../src/analysis/commits.ts';
import { countOf, formatCount, formatDuration } from '../../src/analysis/format.ts';
import type { Session } from '../../src/session/model.ts';

const moment = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 });

/** A moment as the ruler counts it, from the start of the recording. */
export function momentOf(session: Session, time: number): string {
  return `${moment.format(time - session.start)} ms`;
}

export function commitName(index: number): string {
  return `Commit ${formatCount(index + 1)}`;
}

/** `Commit 3: 4.2 ms, 12 renders`. */
export function commitLabel(session: Session, index: number): string {
  const commit = session.commits[index];
  const time = commitRenderTime(session, commit);
  return `${commitName(index)}: ${time === null ? '' : `${formatDuration(time)}, `}${countOf(commit.renderCount, 'render')}`;
}
