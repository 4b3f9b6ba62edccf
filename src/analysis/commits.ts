import { type Commit, NONE, type Session } from '../session/model.ts';
import { cached } from './cache.ts';
import { hadInput } from './event-order.ts';
import { overlaps, type TimeRange } from './range.ts';
import type { Steps } from './slices.ts';
import { addTime } from './statistics.ts';

/** How many commits of other roots and frames may lie between an effect and the commit that it schedules. */
const TRIGGER_REACH = 200;
const ROWS_PER_STEP = 8192;

/** When work on a commit began, as near as is known. */
export function commitStart(commit: Commit): number {
  return commit.renderStart ?? commit.time - (commit.renderDuration ?? 0);
}

export function commitEnd(commit: Commit): number {
  return commit.end ?? commit.time;
}

/** Time spent rendering: the root's own figure, or else the sum over its components. */
export function commitRenderTime(session: Session, commit: Commit): number | null {
  if (commit.renderDuration !== undefined) return commit.renderDuration;
  const { self, reason } = session.renders;
  let sum: number | null = null;
  for (let row = commit.rowStart; row < commit.rowEnd; row++) {
    if (reason[row] !== NONE) sum = addTime(sum, self[row]);
  }
  return sum;
}

/** Indexes into `session.commits`, earliest first. */
export const commitsInOrder = cached((session: Session, range?: TimeRange): readonly number[] => {
  const { commits } = session;
  const order: number[] = [];
  let sorted = true;
  let latest = Number.NEGATIVE_INFINITY;
  for (let index = 0; index < commits.length; index++) {
    const commit = commits[index];
    if (!overlaps(range, commitStart(commit), commitEnd(commit))) continue;
    sorted &&= commit.time >= latest;
    latest = commit.time;
    order.push(index);
  }
  return sorted ? order : order.sort((a, b) => commits[a].time - commits[b].time);
});

/** Visits commits, pausing every few thousand rows. */
export function* eachCommit(
  session: Session,
  commits: readonly number[],
  visit: (commit: number) => void,
): Steps<void> {
  let rows = 0;
  for (const index of commits) {
    visit(index);
    const { rowStart, rowEnd } = session.commits[index];
    rows += rowEnd - rowStart + 1;
    if (rows < ROWS_PER_STEP) continue;
    rows = 0;
    yield;
  }
}

/** The commit whose effects scheduled this one, or NONE. */
export function triggeringCommit(session: Session, index: number): number {
  const commit = session.commits[index];
  const earlier = commit.trigger ? commitBefore(session, index) : NONE;
  if (earlier === NONE || commit.trigger === 'layout-effect') return earlier;
  // An effect's update waits for a later task. If an event comes first, React renders the two as one.
  const before = session.commits[earlier];
  const effectsEnd = (before.passiveStart ?? commitEnd(before)) + (before.passiveEffects ?? 0);
  const began = Math.max(effectsEnd, commitStart(commit));
  return hadInput(session, commit.source, effectsEnd, began) ? NONE : earlier;
}

/** The last that rendered anything: in the same root, or failing that in the same page. */
function commitBefore({ commits }: Session, index: number): number {
  const { root, source } = commits[index];
  let otherRoot = NONE;
  for (let earlier = index - 1; earlier >= Math.max(0, index - TRIGGER_REACH); earlier--) {
    if (commits[earlier].renderCount === 0) continue;
    if (commits[earlier].root === root) return earlier;
    if (otherRoot === NONE && commits[earlier].source === source) otherRoot = earlier;
  }
  return otherRoot;
}

export interface Overview {
  commits: number;
  renders: number;
  renderTime: number | null;
}

export const overviewOf = cached((session: Session, range?: TimeRange): Overview => {
  const overview: Overview = { commits: 0, renders: 0, renderTime: null };
  for (const index of commitsInOrder(session, range)) {
    const commit = session.commits[index];
    overview.commits++;
    overview.renders += commit.renderCount;
    overview.renderTime = addTime(overview.renderTime, commitRenderTime(session, commit) ?? Number.NaN);
  }
  return overview;
});
