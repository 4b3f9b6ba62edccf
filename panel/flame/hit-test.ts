import { type Box, type BoxRow, boxAt } from './box-row.ts';
import { firstLineBelow, type Layout } from './layout.ts';
import { THIN } from './runs.ts';
import { type Scale, timeAt } from './viewport.ts';

/** How many pixels the pointer may miss a thin box by. */
const REACH = 4;

export interface Hit extends Box {
  /** How many other boxes are merged with it under the pointer. */
  merged: number;
}

function nearest(row: BoxRow, time: number, pixel: number): Box | undefined {
  const position = row.firstEndingAfter(time);
  const before = boxAt(row, position - 1);
  const after = boxAt(row, position);
  // A thin box is drawn wider than it is, over the start of its neighbour.
  if (before && time - before.start <= THIN * pixel) return before;
  const toBefore = before ? time - before.end : Number.POSITIVE_INFINITY;
  const toAfter = after ? after.start - time : Number.POSITIVE_INFINITY;
  if (Math.min(toBefore, toAfter) > REACH * pixel) return undefined;
  return toAfter <= toBefore ? after : before;
}

/** The box at a point, with `y` counted from the top of all lanes. */
export function hitTest(layout: Layout, scale: Scale, x: number, y: number): Hit | undefined {
  const line = layout.lines[firstLineBelow(layout, y)];
  if (!line || line.top > y) return undefined;
  const { row } = line;
  const thin = THIN / scale.pixelsPerMs;
  const box = nearest(row, timeAt(scale, x), 1 / scale.pixelsPerMs);
  if (!box) return undefined;
  if (box.end - box.start >= thin) return { ...box, merged: 0 };
  let first = row.firstEndingAfter(box.start - thin / 2);
  if (row.end[first] - row.start[first] >= thin) first++;
  return { ...box, merged: Math.max(0, row.firstEndingAfter(box.end + thin / 2, first) - first - 1) };
}
