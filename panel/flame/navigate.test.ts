import { expect, test } from 'vitest';
import { type Box, boxAt } from './box-row.ts';
import { layOut } from './layout.ts';
import { firstBox, stepAcross, stepAlong, stepToMatch } from './navigate.ts';
import { RowFilter } from './row-filter.ts';
import { rowOf } from './testing/rows.ts';

const events = rowOf([0, 1, 1], [48, 49, 2]);
const parents = rowOf([10, 30, 3], [50, 60, 4]);
const children = rowOf([10, 15, 5], [20, 25, 6]);
const frames = rowOf([70, 80, 7]);
const layout = layOut(
  [[events], [parents, children], [frames]].map((rows, at) => ({ id: String(at), title: '', rows })),
  [],
);
const box = (row: Box['row'], position: number) => boxAt(row, position) as Box;

test('starts at the highest box in view', () => {
  expect(firstBox(layout, { start: 0, end: 100 })?.code).toBe(1);
  expect(firstBox(layout, { start: 55, end: 100 })?.code).toBe(4);
});

test('steps along a row and stops at its ends', () => {
  expect(stepAlong(box(children, 0), 1)?.code).toBe(6);
  expect([stepAlong(box(children, 0), -1), stepAlong(box(children, 1), 1)]).toEqual([undefined, undefined]);
});

test('goes to the parent or first child, and past a leaf to the nearest box of the next lane', () => {
  expect(stepAcross(layout, box(children, 1), -1)?.code).toBe(3);
  expect(stepAcross(layout, box(parents, 0), 1)?.code).toBe(5);
  expect(stepAcross(layout, box(parents, 1), 1)?.code).toBe(7);
  expect(stepAcross(layout, box(parents, 1), -1)?.code).toBe(2);
});

test.each([
  [1, [3, 5, 6, 4, 3]],
  [-1, [4, 6, 5, 3, 4]],
] as const)('visits each match once by time and goes round, in direction %i', (direction, expected) => {
  const matches = new RowFilter((code) => code >= 3 && code <= 6);
  let at: Box | undefined;
  const visited = expected.map(() => {
    at = stepToMatch(layout, matches, at, direction);
    return at?.code;
  });
  expect(visited).toEqual(expected);
});
