import { expect, test } from 'vitest';
import { sortRows } from './sort-rows.ts';

test('a missing figure comes last in both directions, and is not 0', () => {
  const rows = [2, null, 0, 1];
  expect(sortRows(rows, (row) => row, false)).toEqual([0, 1, 2, null]);
  expect(sortRows(rows, (row) => row, true)).toEqual([2, 1, 0, null]);
});

test('names sort as people read them', () => {
  expect(sortRows(['Row10', 'app', 'Row9'], (row) => row, false)).toEqual(['app', 'Row9', 'Row10']);
});
