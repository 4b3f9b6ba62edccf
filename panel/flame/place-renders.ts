import { commitRenderTime } from '../../src/analysis/commits.ts';
import { type Commit, NONE, type Session } from '../../src/session/model.ts';
import { codeOf, Kind } from './box.ts';
import { BoxRow } from './box-row.ts';

/** Chromium's, for a file that does not tell its own. */
const USUAL_CLOCK_STEP = 0.1;

export function clockStep(session: Session, source: number): number {
  return session.sources[source]?.clockStep || USUAL_CLOCK_STEP;
}

/** A render's time with its descendants, or else its own; NaN where neither is known. */
export function renderTime({ renders }: Session, row: number): number {
  return Number.isNaN(renders.total[row]) ? renders.self[row] : renders.total[row];
}

/**
 * The width given to a render that the clock read as 0, so that it can be zoomed to and selected. All of a
 * commit's together stay below the clock's step, and below a few percent of the commit.
 */
function sliverWidth(session: Session, commit: Commit): number {
  let count = 1;
  for (let row = commit.rowStart; row < commit.rowEnd; row++) if (!(renderTime(session, row) > 0)) count++;
  const step = clockStep(session, commit.source);
  const room = Math.min(step / 2, 0.04 * (commitRenderTime(session, commit) || Number.POSITIVE_INFINITY));
  return Math.min(step / 20, room / count);
}

interface Placement {
  /** Gains rows as the tree gets deeper. */
  rows: BoxRow[];
  /** The index in `rows` for the outermost components. */
  firstLevel: number;
  /** Nothing is placed before this, and nothing in `rows` may end after it. */
  from: number;
  /** Puts each render at its own start time, where it has one, rather than against the one before. */
  byStart: boolean;
  /** Whether to draw an ancestor that did not render. */
  showsAncestor(row: number): boolean;
}

/** Lays a commit's components out as a flame, each inside the one above. Returns where the flame ends. */
export function placeRenders(session: Session, commit: Commit, placement: Placement): number {
  const { rows, firstLevel, byStart } = placement;
  const { depth, reason, start } = session.renders;
  const sliver = sliverWidth(session, commit);
  const open: number[] = [];
  const openedAt: number[] = [];
  let cursor = placement.from;

  const close = (): void => {
    const row = open.pop() as number;
    const from = openedAt.pop() as number;
    const time = reason[row] === NONE ? 0 : renderTime(session, row);
    cursor = Math.max(cursor, from + (time > 0 ? time : sliver));
    rows[firstLevel + open.length].push(from, cursor, codeOf(Kind.render, row));
  };

  for (let row = commit.rowStart; row < commit.rowEnd; row++) {
    while (open.length > 0 && depth[open[open.length - 1]] >= depth[row]) close();
    if (reason[row] === NONE && !placement.showsAncestor(row)) continue;
    if (byStart && start[row] > cursor) cursor = start[row];
    rows[firstLevel + open.length] ??= new BoxRow();
    open.push(row);
    openedAt.push(cursor);
  }
  while (open.length > 0) close();
  return cursor;
}
