import { commitEnd, commitRenderTime } from '../../../src/analysis/commits.ts';
import { entryOf } from '../../../src/analysis/groups.ts';
import type { TimeRange } from '../../../src/analysis/range.ts';
import { type Commit, NONE, type Session } from '../../../src/session/model.ts';
import { codeOf, Kind } from '../../flame/box.ts';
import { BoxRow } from '../../flame/box-row.ts';
import type { Lane } from '../../flame/layout.ts';
import { clockStep, placeRenders } from '../../flame/place-renders.ts';
import { SLIVER, SpanRows } from './span-rows.ts';

const MOST_TRACKS = 8;

/** Commits that do not overlap: their phases on the first row, and the component flame below. */
interface Track {
  rows: BoxRow[];
  /** Passive effects that found no room between two commits. */
  strayEffects: SpanRows;
  /** By the clock. The boxes may end a little later, to make room for those of no length. */
  busyUntil: number;
}

const noAncestors = (): boolean => false;

/** The free time between a commit's last phase, which ends after `from`, and whatever follows. */
function gapAfter(phases: BoxRow, commit: number, from: number): TimeRange | undefined {
  const at = phases.code.indexOf(codeOf(Kind.commitPhase, commit), phases.firstEndingAfter(from));
  if (at === -1 || at + 1 >= phases.length || phases.start[at + 1] <= phases.end[at]) return undefined;
  return { start: phases.end[at], end: phases.start[at + 1] };
}

/** React's lanes: one for each frame, and more where the work of two roots overlaps. */
export class ReactLanes {
  /** Some component had no start time, so its place within its commit is an estimate. */
  lacksStarts = false;
  readonly #session: Session;
  readonly #tracksByFrame = new Map<string | undefined, Track[]>();
  readonly #trackOfCommit: Track[] = [];

  constructor(session: Session) {
    this.#session = session;
  }

  lanes(): Lane[] {
    return [...this.#tracksByFrame].flatMap(([frame, tracks]) =>
      tracks.map(({ rows, strayEffects }, at) => {
        const title = `React${frame === undefined ? '' : ` in ${frame}`}${at === 0 ? '' : ` (${at + 1})`}`;
        return { id: title, title, rows: [...strayEffects.rows, ...rows] };
      }),
    );
  }

  /** Commits must be added in the order of their table. */
  addCommit(index: number): void {
    const session = this.#session;
    const commit = session.commits[index];
    const step = clockStep(session, commit.source);
    const start = this.#startOf(commit);
    const track = this.#trackFor(commit, start + step);
    const { rows } = track;
    const from = Math.max(start, rows[0].lastEnd());
    const flameEnd = placeRenders(session, commit, {
      rows,
      firstLevel: 1,
      from,
      byStart: true,
      showsAncestor: noAncestors,
    });
    const rendered = Math.max(commit.time, flameEnd, from + step * SLIVER);
    rows[0].push(from, rendered, codeOf(Kind.renderPhase, index));
    rows[0].push(
      rendered,
      Math.max(commitEnd(commit), rendered + step * SLIVER),
      codeOf(Kind.commitPhase, index),
    );
    track.busyUntil = Math.max(track.busyUntil, commitEnd(commit));
    this.#trackOfCommit[index] = track;
  }

  addPassiveEffects(index: number): void {
    const commit = this.#session.commits[index];
    const { passiveEffects: duration, passiveStart: start = commitEnd(commit) } = commit;
    if (!duration) return;
    const track = this.#trackOfCommit[index];
    const step = clockStep(this.#session, commit.source);
    const code = codeOf(Kind.effectsPhase, index);
    const [phases] = track.rows;
    if (phases.fit(start, start + duration, code, 2 * step)) {
      track.busyUntil = Math.max(track.busyUntil, start + duration);
      return;
    }
    // React finishes them before it renders again, so those that seem to run on go just before that render.
    const gap = gapAfter(phases, index, commit.time - step);
    const fits = gap && phases.fit(Math.max(gap.start, gap.end - duration), gap.end, code, 0);
    if (!fits) track.strayEffects.add(start, duration, code, step);
  }

  #startOf(commit: Commit): number {
    const { reason, start } = this.#session.renders;
    let first = commit.rowStart;
    while (first < commit.rowEnd && reason[first] === NONE) first++;
    const firstStart = first < commit.rowEnd ? start[first] : commit.time;
    this.lacksStarts ||= Number.isNaN(firstStart);
    const began = commit.renderStart ?? commit.time - (commitRenderTime(this.#session, commit) ?? 0);
    return Number.isNaN(firstStart) ? began : Math.min(firstStart, began);
  }

  #trackFor(commit: Commit, freeBy: number): Track {
    const tracks = entryOf(this.#tracksByFrame, this.#session.sources[commit.source].frame, () => []);
    const free = tracks.find(({ busyUntil }) => busyUntil <= freeBy);
    if (free) return free;
    if (tracks.length === MOST_TRACKS) return tracks.reduce((a, b) => (b.busyUntil < a.busyUntil ? b : a));
    const track = { rows: [new BoxRow()], strayEffects: new SpanRows(), busyUntil: Number.NEGATIVE_INFINITY };
    tracks.push(track);
    return track;
  }
}
