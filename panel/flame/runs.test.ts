import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BoxRow } from './box-row.ts';
import { runsOf } from './runs.ts';
import { anyRow, boxesOf, rowOf } from './testing/rows.ts';
import { scaleOf, xOf } from './viewport.ts';

test('every box in view lies under something drawn, at any zoom', () => {
  fc.assert(
    fc.property(anyRow, fc.nat(100), fc.integer({ min: -20, max: 40 }), (row, percent, power) => {
      const start = (row.lastEnd() * percent) / 100;
      const scale = scaleOf({ start, end: start + 10 ** (power / 10) }, 300);
      const runs = runsOf(row, scale);
      const dropped = boxesOf(row)
        .filter((box) => box.end > scale.start && box.start < scale.end)
        .filter(({ start, end }) =>
          runs.every(({ left, right }) => right < xOf(scale, start) - 1e-6 || left > xOf(scale, end) + 1e-6),
        );
      expect(dropped).toEqual([]);
      expect(runs.filter(({ left, right }) => right - left < 1 - 1e-6)).toEqual([]);
    }),
  );
});

test('merges thin neighbours, and leaves a wide box and a gap as they are', () => {
  const row = rowOf([10, 10.1], [10.2, 10.3], [11, 11.1], [20, 50], [80, 80.001]);
  expect(runsOf(row, scaleOf({ start: 0, end: 100 }, 100))).toMatchObject([
    { left: 10, right: 12, first: 0, next: 3 },
    { left: 20, right: 50, first: 3, next: 4 },
    { left: 80, right: 82, first: 4, next: 5 },
  ]);
});

test('the number of things drawn follows the pixels, not the boxes', () => {
  const row = new BoxRow();
  for (let at = 0; at < 200_000; at++) row.push(at, at + 0.5, at);
  const runs = runsOf(row, scaleOf({ start: 0, end: 200_000 }, 1000));
  expect(runs.length).toBeLessThan(100);
  expect(runs.reduce((sum, { first, next }) => sum + next - first, 0)).toBe(200_000);
});
