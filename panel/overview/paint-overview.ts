import { SLOW_MS } from '../../src/analysis/interactions.ts';
import { profilerCallTime } from '../../src/analysis/profilers.ts';
import { NONE, type Session } from '../../src/session/model.ts';
import { paintLandmarks } from '../flame/paint.ts';
import { paintGrid, paintTickLabels, ticksOf } from '../flame/ruler.ts';
import type { Surface } from '../flame/surface.ts';
import { scaleOf, xOf } from '../flame/viewport.ts';
import { passesFilter } from '../store/commits.ts';
import type { Search } from '../store/search.ts';
import type { CommitFilter } from '../store/view.ts';
import { Bars, commitMatches, commitWeight, hasTimes } from './bars.ts';
import { boundsOf, landmarksOf } from './extent.ts';

const PITCH = 3;
const BARS_TOP = 13;
const INTERACTIONS_HEIGHT = 3;

/** Commits over time, faded where the search or the filter leaves them out, with interactions below. */
export function paintOverview(
  surface: Surface,
  session: Session,
  search: Search | undefined,
  filter: CommitFilter,
): void {
  const { palette, width, height } = surface;
  const scale = scaleOf(boundsOf(session), width);
  const columnOf = (time: number): number => Math.floor(xOf(scale, time) / PITCH);
  const ticks = ticksOf(scale, session.start);
  paintGrid(surface, ticks, height);
  paintLandmarks({ surface, scale }, landmarksOf(session), false);
  paintTickLabels(surface, ticks, 11);

  const timed = hasTimes(session);
  const bars = new Bars(Math.ceil(width / PITCH), timed);
  for (let index = 0; index < session.commits.length; index++) {
    const commit = session.commits[index];
    const matches = passesFilter(session, filter, index) && commitMatches(session, commit, search);
    bars.add(columnOf(commit.time), commitWeight(session, commit, timed), matches);
  }
  for (const call of session.profilerCalls) {
    if (call.commit !== NONE) continue;
    bars.add(
      columnOf(profilerCallTime(session, call)),
      call.actualDuration,
      search?.matches(call.id) ?? true,
    );
  }
  const floor = height - INTERACTIONS_HEIGHT - 1;
  bars.paint(surface, PITCH, BARS_TOP, floor);

  let painted = { left: Number.NaN, slow: false };
  for (const { start, duration } of session.interactions) {
    const next = { left: Math.round(xOf(scale, start)), slow: duration > SLOW_MS };
    if (next.left === painted.left && !next.slow) continue;
    const length = Math.max(PITCH, duration * scale.pixelsPerMs);
    surface.fill(next.slow ? palette.danger : palette.borderStrong, next.left, floor + 1, length, 2);
    painted = next;
  }
}
