import { expect, test } from 'vitest';
import { BoxRow } from './box-row.ts';
import { RowFilter } from './row-filter.ts';
import { boxesOf, rowOf } from './testing/rows.ts';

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

test('a long row is filtered over several frames, and none of it is missed', () => {
  const row = new BoxRow();
  for (let at = 0; at < 250_000; at++) row.push(at, at + 1, at);
  row.trim();
  const odd = new RowFilter((code) => code % 2 === 1);
  const counts: number[] = [];
  do counts.push(odd.of(row).length);
  while (odd.endFrame());
  expect(counts).toEqual([50_000, 100_000, 125_000]);
});
