import { commitRenderTime, commitsInOrder } from '../../src/analysis/commits.ts';
import { firstWhere } from '../../src/analysis/groups.ts';
import type { TimeRange } from '../../src/analysis/range.ts';
import { NONE, type Session } from '../../src/session/model.ts';
import { useCurrent, useSession } from './current.ts';
import { type CommitFilter, reveal, type Selection, select, useView } from './view.ts';

const chosenSets = new WeakMap<readonly number[], Set<number>>();

function isAmong(commits: readonly number[], index: number): boolean {
  const set = chosenSets.get(commits) ?? new Set(commits);
  chosenSets.set(commits, set);
  return set.has(index);
}

export function isFiltering({ minDuration, root, source, only }: CommitFilter): boolean {
  return minDuration > 0 || root !== undefined || source !== undefined || only !== undefined;
}

/** A commit with no known time is not known to be short, so a least duration keeps it. */
export function passesFilter(session: Session, filter: CommitFilter, index: number): boolean {
  const commit = session.commits[index];
  const { minDuration, root = commit.root, source = commit.source, only } = filter;
  if (root !== commit.root || source !== commit.source) return false;
  if (only && !isAmong(only.commits, index)) return false;
  return minDuration === 0 || (commitRenderTime(session, commit) ?? minDuration) >= minDuration;
}

const lastFiltered = new WeakMap<CommitFilter, { inRange: readonly number[]; shown: readonly number[] }>();

function shownCommits(
  session: Session,
  range: TimeRange | undefined,
  filter: CommitFilter,
): readonly number[] {
  const inRange = commitsInOrder(session, range);
  if (!isFiltering(filter)) return inRange;
  const last = lastFiltered.get(filter);
  if (last?.inRange === inRange) return last.shown;
  const shown = inRange.filter((index) => passesFilter(session, filter, index));
  lastFiltered.set(filter, { inRange, shown });
  return shown;
}

/** Indexes into `session.commits` that are in the range and pass the filter, earliest first. */
export function useShownCommits(): readonly number[] {
  const range = useView((view) => view.range);
  const filter = useView((view) => view.filter);
  return shownCommits(useSession(), range, filter);
}

/** Selects the next or the previous of the shown commits. */
export function stepCommit(direction: 1 | -1): void {
  const { session } = useCurrent.getState();
  if (!session) return;
  const { commit, tab, range, filter } = useView.getState();
  const shown = shownCommits(session, range, filter);
  // With none chosen, the Commits view already shows the first.
  const from = commit === NONE && tab === 'Commits' ? (shown[0] ?? NONE) : commit;
  let position = 0;
  if (from !== NONE) {
    const at = shown.indexOf(from);
    const later = firstWhere(
      shown.length,
      (i) => session.commits[shown[i]].time > session.commits[from].time,
    );
    position = at === -1 ? later + Math.min(direction, 0) : at + direction;
  }
  if (position in shown) select(session, { kind: 'commit', index: shown[position] });
}

/** Goes to a commit in the Commits view, and lifts a filter that would hide it. */
export function revealCommit(session: Session, index: number, within?: Selection): void {
  if (!passesFilter(session, useView.getState().filter, index))
    useView.setState({ filter: { minDuration: 0 } });
  reveal(session, within ?? { kind: 'commit', index }, 'Commits');
}
