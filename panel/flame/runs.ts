import type { BoxRow } from './box-row.ts';
import type { Scale } from './viewport.ts';

/** A box narrower than this many pixels is drawn this wide, together with its thin neighbours. */
export const THIN = 2;
/** A run takes the colour of its first box, so one this many grains wide is broken up to show the mix. */
const LONGEST_RUN = 4;

/** A row with more boxes in view than could be told apart is merged up to this many pixels. */
const DENSE_GRAIN = 5;

/** What is drawn as one rectangle: a wide box, or thin ones merged. */
export interface Run {
  left: number;
  right: number;
  /** It stands for the boxes from this position up to but without `next`. */
  first: number;
  next: number;
  thin: boolean;
}

function grainOf(row: BoxRow, scale: Scale): number {
  const first = row.firstEndingAfter(scale.start);
  return row.firstEndingAfter(scale.end, first) - first > scale.width / THIN ? DENSE_GRAIN : THIN;
}

/**
 * What is in view, left to right, with boxes narrower than `grain` pixels merged. Every box in view lies under
 * a run, and the cost follows the pixels rather than the boxes.
 */
export function runsOf(row: BoxRow, scale: Scale, grain: number = grainOf(row, scale)): Run[] {
  const { start, end, length } = row;
  const { start: origin, pixelsPerMs } = scale;
  const grainMs = grain / pixelsPerMs;
  const runs: Run[] = [];
  let covered = Number.NEGATIVE_INFINITY;
  let at = row.firstEndingAfter(origin - grainMs);
  while (at < length && start[at] <= scale.end) {
    const first = at;
    const left = (start[at] - origin) * pixelsPerMs;
    if (end[at] - start[at] >= grainMs) {
      const right = (end[at++] - origin) * pixelsPerMs;
      runs.push({ left: Math.min(Math.max(left, covered), right - 1), right, first, next: at, thin: false });
      continue;
    }
    covered = left + grain;
    for (;;) {
      at = row.firstEndingAfter(origin + covered / pixelsPerMs, at + 1);
      if (at === length || end[at] - start[at] >= grainMs || covered - left >= LONGEST_RUN * grain) break;
      const nextLeft = (start[at] - origin) * pixelsPerMs;
      if (nextLeft > covered + grain / 2) break;
      covered = nextLeft + grain;
    }
    const lastLeft = (start[at - 1] - origin) * pixelsPerMs;
    covered = Math.min(covered, Math.max(lastLeft + THIN, (end[at - 1] - origin) * pixelsPerMs));
    runs.push({ left, right: covered, first, next: at, thin: true });
  }
  return runs;
}
