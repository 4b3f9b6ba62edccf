import { commitRenderTime } from '../../src/analysis/commits.ts';
import { SLOW_MS } from '../../src/analysis/interactions.ts';
import { type Commit, NONE, type Session } from '../../src/session/model.ts';
import type { Surface } from '../flame/surface.ts';
import type { Search } from '../store/search.ts';

const LEAST_HEIGHT = 3;

/** A bar chart with one bar a column, as high as the greatest value that falls in it. */
export class Bars {
  readonly #all: Float64Array;
  readonly #matching: Float64Array;
  readonly #timed: boolean;

  constructor(columns: number, timed: boolean) {
    this.#all = new Float64Array(columns).fill(NONE);
    this.#matching = new Float64Array(columns).fill(NONE);
    this.#timed = timed;
  }

  /** A value that does not match the search is drawn faded. */
  add(column: number, value: number, matches: boolean): void {
    if (value > this.#all[column]) this.#all[column] = value;
    if (matches && value > this.#matching[column]) this.#matching[column] = value;
  }

  paint(surface: Surface, pitch: number, top: number, bottom: number): void {
    const { context, palette } = surface;
    const greatest = this.#all.reduce((a, b) => Math.max(a, b), 1e-9);
    const width = pitch > 3 ? pitch - 1 : pitch;
    for (const values of [this.#all, this.#matching]) {
      context.globalAlpha = values === this.#all ? 0.22 : 1;
      for (const [column, value] of values.entries()) {
        if (value === NONE) continue;
        // By the square root, so that one slow commit does not flatten all the others.
        const height = Math.max(LEAST_HEIGHT, (bottom - top) * Math.sqrt(value / greatest));
        const colour = this.#timed && value > SLOW_MS ? palette.danger : palette.bar;
        surface.fill(colour, column * pitch, bottom - height, width, height);
      }
    }
  }
}

export function hasTimes({ roots }: Session): boolean {
  return roots.length === 0 || roots.some(({ times }) => times !== 'none');
}

/** A commit's render time, or in a recording with no times its number of renders. */
export function commitWeight(session: Session, commit: Commit, timed: boolean): number {
  return timed ? (commitRenderTime(session, commit) ?? 0) : commit.renderCount;
}

export function commitMatches({ renders }: Session, commit: Commit, search: Search | undefined): boolean {
  if (!search) return true;
  const { type, reason } = renders;
  for (let row = commit.rowStart; row < commit.rowEnd; row++) {
    if (search.types[type[row]] === 1 && reason[row] !== NONE) return true;
  }
  return false;
}
