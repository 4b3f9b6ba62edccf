import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRow, boxesOf, rowOf } from './testing/rows.ts';

test('bisection agrees with a plain search', () => {
  fc.assert(
    fc.property(anyRow, fc.nat(199), fc.nat(199), (row, a, b) => {
      const [time, from] = [row.end[a % row.length], b % row.length];
      const plain = boxesOf(row).findIndex(({ end }, at) => at >= from && end > time);
      expect(row.firstEndingAfter(time, from)).toBe(plain === -1 ? row.length : plain);
    }),
  );
});

test('fits a late box between others, trims an overlap within the slack, and refuses a larger one', () => {
  const row = rowOf([0, 10], [20, 30]);
  expect(row.fit(9.5, 20.5, 7, 1)).toBe(true);
  expect(row.fit(5, 8, 8, 1)).toBe(false);
  expect(boxesOf(row)).toEqual(boxesOf(rowOf([0, 10, 0], [10, 20, 7], [20, 30, 1])));
});

test('overlaid boxes all keep a width and their starts, in any order', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(30), fc.nat(30)), { maxLength: 40 }), (spans) => {
      const row = rowOf();
      for (const [code, [start, duration]] of spans.entries())
        row.overlay(start, start + duration, code, 0.01);
      const boxes = boxesOf(row);
      expect(boxes).toHaveLength(spans.length);
      for (const [at, { start, end, code }] of boxes.entries()) {
        expect(start).toBeCloseTo(spans[code][0], 0);
        expect(end).toBeGreaterThan(start);
        expect(start).toBeGreaterThanOrEqual(boxes[at - 1]?.end ?? 0);
      }
    }),
  );
});
