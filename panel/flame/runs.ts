import type { BoxRow } from './box-row.ts';
import type { Scale } from './viewport.ts';

/** A box narrower than this many pixels is drawn this wide, together with its thin neighbours. */
export const THIN = 2;
/** A run takes the colour of its first box, so a long one is broken up to show the mix. */
const LONGEST_RUN = 12;

/** It stands for the boxes from `position` up to but without `next`. */
type Visit = (left: number, right: number, position: number, thin: boolean, next: number) => void;

/**
 * Visits what is in view, left to right: each wide box, and each run of thin ones. Every box in view lies
 * under something visited, and the cost follows the pixels rather than the boxes.
 */
export function forEachRun(row: BoxRow, scale: Scale, visit: Visit): void {
  const { start, end, length } = row;
  const { start: origin, pixelsPerMs } = scale;
  const thinMs = THIN / pixelsPerMs;
  let covered = Number.NEGATIVE_INFINITY;
  let at = row.firstEndingAfter(origin - thinMs);
  while (at < length && start[at] <= scale.end) {
    const first = at;
    const left = (start[at] - origin) * pixelsPerMs;
    if (end[at] - start[at] >= thinMs) {
      const right = (end[at++] - origin) * pixelsPerMs;
      visit(Math.min(Math.max(left, covered), right - 1), right, first, false, at);
      continue;
    }
    covered = left + THIN;
    for (;;) {
      at = row.firstEndingAfter(origin + covered / pixelsPerMs, at + 1);
      if (at === length || end[at] - start[at] >= thinMs || covered - left >= LONGEST_RUN) break;
      if ((start[at] - origin) * pixelsPerMs > covered + 1) break;
      covered = Math.max(covered + 1, (end[at] - origin) * pixelsPerMs);
    }
    visit(left, covered, first, true, at);
  }
}
