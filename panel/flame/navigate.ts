import type { TimeRange } from '../../src/analysis/range.ts';
import type { Session } from '../../src/session/model.ts';
import { Kind, kindOf } from './box.ts';
import { type Box, type BoxRow, boxAt } from './box-row.ts';
import type { Layout, Line } from './layout.ts';
import { timeOf } from './looks.ts';
import type { RowFilter } from './row-filter.ts';

export type Direction = 1 | -1;

export function findBox({ lines }: Layout, codes: readonly number[]): Box | undefined {
  for (const code of codes) {
    for (const { row } of lines) {
      // A row holds renders alone or none, and those are most of the boxes.
      if ((kindOf(row.code[0]) === Kind.render) !== (kindOf(code) === Kind.render)) continue;
      const box = boxAt(row, row.positionOf(code));
      if (box) return box;
    }
  }
  return undefined;
}

function firstWithin(row: BoxRow, range: TimeRange): Box | undefined {
  const box = boxAt(row, row.firstEndingAfter(range.start));
  return box && box.start < range.end ? box : undefined;
}

/** Where the keyboard begins: the first box in view on the highest line that has one. */
export function firstBox({ lines }: Layout, view: TimeRange): Box | undefined {
  for (const { row } of lines) {
    const box = firstWithin(row, view);
    if (box) return box;
  }
  return lines[0] && boxAt(lines[0].row, 0);
}

/** The highest box that passes the filter within a range. */
export function firstMatch(lines: readonly Line[], matches: RowFilter, range: TimeRange): Box | undefined {
  for (const { row } of lines) {
    const until = Math.min(row.length, row.firstEndingAfter(range.end) + 1);
    const box = boxAt(row, matches.seek(row, row.firstEndingAfter(range.start), until, 1));
    if (box && box.start < range.end) return box;
  }
  return undefined;
}

/** The time that a box stands for: any part that another covers, and with a render phase its commit phase. */
export function extentOf(session: Session, box: Box): TimeRange {
  const { start, end, code } = box;
  if (kindOf(code) === Kind.renderPhase) return { start, end: stepAlong(box, 1)?.end ?? end };
  return { start, end: Math.max(end, start + (timeOf(session, code) || 0)) };
}

export function stepAlong({ row, start }: Box, direction: Direction): Box | undefined {
  return boxAt(row, row.firstEndingAfter(start) + direction);
}

function nearestTo(row: BoxRow, { start, end }: TimeRange): Box | undefined {
  const position = row.firstEndingAfter(start);
  const before = boxAt(row, position - 1);
  const after = boxAt(row, position);
  return before && (!after || start - before.end < after.start - end) ? before : after;
}

/** The parent or first child within a lane; past a lane's edge, the nearest box of the next. */
export function stepAcross({ lines }: Layout, box: Box, direction: Direction): Box | undefined {
  const from = lines.findIndex(({ row }) => row === box.row);
  for (let at = from + direction; from >= 0 && lines[at]; at += direction) {
    const { row, lane } = lines[at];
    const next = lane === lines[from].lane ? firstWithin(row, box) : nearestTo(row, box);
    if (next) return next;
  }
  return undefined;
}

/** The next box that passes the filter, by time and then from the top, going round at the ends. */
export function stepToMatch(
  layout: Layout,
  matches: RowFilter,
  from: Box | undefined,
  direction: Direction,
): Box | undefined {
  const { lines } = layout;
  const fromLine = lines.findIndex(({ row }) => row === from?.row);
  const origin = from?.start ?? -direction * Number.POSITIVE_INFINITY;
  let best: Box | undefined;
  for (const [at, { row }] of lines.entries()) {
    const isBeyond = (box: Box | undefined): boolean =>
      !box || direction * (box.start - origin || at - fromLine) > 0;
    let position = Math.min(row.firstEndingAfter(origin), row.length - 1);
    while (!isBeyond(boxAt(row, position))) position += direction;
    const next = boxAt(row, matches.seek(row, position, direction > 0 ? row.length : -1, direction));
    if (next && (!best || (direction > 0 ? next.start < best.start : next.start >= best.start))) best = next;
  }
  return best ?? (from && stepToMatch(layout, matches, undefined, direction));
}
