import { expect, test } from 'vitest';
import type { Session } from '../../src/session/model.ts';
import { codeOf, Kind } from './box.ts';
import { crowdsOf } from './crowds.ts';
import { runsOf } from './runs.ts';
import { rowOf } from './testing/rows.ts';
import { scaleOf } from './viewport.ts';

/** Lays renders side by side, one pixel to a millisecond, and gives each crowd's positions. */
function crowdsAmong(...groups: { type: number; count: number; width: number; gap?: number }[]) {
  const each = groups.flatMap((group) => Array.from({ length: group.count }, () => group));
  let time = 0;
  const boxes = each.map(({ width, gap = 0 }, row) => {
    time += gap + width;
    return [time - width, time, codeOf(Kind.render, row)];
  });
  const session = { renders: { type: Int32Array.from(each, ({ type }) => type) } } as Session;
  const row = rowOf(...boxes);
  const crowds = crowdsOf(session, row, runsOf(row, scaleOf({ start: 0, end: 1000 }, 1000)), () => 50);
  return crowds.map(({ first, next }) => [first, next]);
}

test('counts neighbours of one component, whether merged or drawn one by one', () => {
  expect(
    crowdsAmong(
      { type: 1, count: 100, width: 0.5 },
      { type: 1, count: 5, width: 8 },
      { type: 2, count: 4, width: 10 },
    ),
  ).toEqual([
    [0, 105],
    [105, 109],
  ]);
});

test('never counts another component that is merged in among them', () => {
  const rows = { type: 1, count: 200, width: 0.5 };
  const crowds = crowdsAmong(rows, { type: 2, count: 1, width: 0.01 }, rows);
  expect(crowds).toHaveLength(2);
  expect(crowds.filter(([first, next]) => first <= 200 && next > 200)).toEqual([]);
});

test('leaves out boxes that have room for their own name, and boxes far apart', () => {
  expect(crowdsAmong({ type: 1, count: 3, width: 60 }, { type: 2, count: 9, width: 10, gap: 20 })).toEqual(
    [],
  );
});
