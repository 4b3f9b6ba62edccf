import { expect, test } from 'vitest';
import { hitTest } from './hit-test.ts';
import { layOut } from './layout.ts';
import { rowOf } from './testing/rows.ts';
import { scaleOf } from './viewport.ts';

const thin = [
  [70, 70.001, 4],
  [70.001, 70.002, 5],
  [70.002, 70.003, 6],
];
const rows = [rowOf([10, 30, 1], [30, 30.001, 2], [30.001, 50, 3], ...thin), rowOf([12, 20, 7])];
const lanes = [{ id: 'a', title: 'A', rows }];
const whole = scaleOf({ start: 0, end: 100 }, 1000);
const hitAt = (x: number, y: number, scale = whole) => hitTest(layOut(lanes, []), scale, x, y);

test('finds the box under a point, on its own row', () => {
  expect([hitAt(150, 10), hitAt(150, 25), hitAt(400, 10)].map((hit) => hit?.code)).toEqual([1, 7, 3]);
});

test('finds nothing in a gap, outside the rows or in a collapsed lane', () => {
  const collapsed = hitTest(layOut(lanes, ['a']), whole, 150, 10);
  expect([hitAt(600, 10), hitAt(150, 1), hitAt(150, 40), collapsed].filter(Boolean)).toEqual([]);
});

test('a box of no width can be hit where it is drawn, between wide neighbours', () => {
  expect(hitAt(301, 10)).toMatchObject({ code: 2, merged: 0 });
});

test('forgives a near miss of thin boxes, and counts those merged', () => {
  expect(hitAt(697, 10)).toMatchObject({ code: 4, merged: 2 });
  expect(hitAt(690, 10)).toBeUndefined();
});

test('tells merged boxes apart once zoomed in', () => {
  const close = scaleOf({ start: 70, end: 70.003 }, 300);
  expect([50, 150, 250].map((x) => hitAt(x, 10, close))).toMatchObject(
    [4, 5, 6].map((code) => ({ code, merged: 0 })),
  );
});
