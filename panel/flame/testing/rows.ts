import fc from 'fast-check';
import { BoxRow } from '../box-row.ts';

/** A row of boxes, each given by its start and end, whose codes are their positions unless given too. */
export function rowOf(...boxes: number[][]): BoxRow {
  const row = new BoxRow();
  for (const [position, [start, end, code = position]] of boxes.entries()) row.push(start, end, code);
  return row;
}

export function boxesOf({ start, end, code, length }: BoxRow) {
  return Array.from({ length }, (_, at) => ({ start: start[at], end: end[at], code: code[at] }));
}

const length = fc.integer({ min: -30, max: 15 }).map((power) => 10 ** (power / 10));

/** Rows with widths and gaps from a microsecond to tens of milliseconds. */
export const anyRow = fc
  .array(fc.tuple(fc.oneof(fc.constant(0), length), length), { minLength: 1, maxLength: 200, size: 'max' })
  .map((steps) => {
    let time = 0;
    return rowOf(
      ...steps.map(([gap, width]) => {
        time += gap;
        const start = time;
        time += width;
        return [start, time];
      }),
    );
  });
