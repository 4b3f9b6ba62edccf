import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowFilter } from './box-row.ts';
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

test('a filter follows its row as boxes are appended and inserted', () => {
  const row = rowOf([0, 1, 1], [4, 5, 2]);
  const odd = new RowFilter((code) => code % 2 === 1);
  const codes = () => boxesOf(odd.of(row)).map(({ code }) => code);
  expect(codes()).toEqual([1]);
  row.push(6, 7, 3);
  expect(codes()).toEqual([1, 3]);
  row.fit(2, 3, 5, 0);
  expect(codes()).toEqual([1, 5, 3]);
});
