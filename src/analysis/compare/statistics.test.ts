import { expect, test } from 'vitest';
import type { Design } from './judge-time.ts';
import { compareSides } from './rows.ts';
import type { Side } from './series.ts';
import { criticalT, holm, twoSidedP } from './student.ts';

// From printed tables of Student's t.
test.each([
  [1, 0.05, 12.706],
  [2, 0.05, 4.303],
  [5, 0.01, 4.032],
  [10, 0.05, 2.228],
  [30, 0.001, 3.646],
])('with %d degrees of freedom, p = %d at t = %d', (degrees, p, t) => {
  expect(twoSidedP(t, degrees) / p).toBeCloseTo(1, 2);
  expect(criticalT(p, degrees)).toBeCloseTo(t, 2);
});

test("Holm's correction stops at the first test that fails", () => {
  expect(holm([0.04, 0.001, 0.03, 0.016], 0.05)).toEqual([false, true, false, true]);
});

let seed = 1;
function uniform() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}
const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

/** Ten runs of rows that each take 20 ms × `factor`, give or take 25%. */
function noisySide(rows: number, factor = 1): Side {
  const counts = Array(10).fill(1);
  return new Map(
    [...Array(rows).keys()].map(String).map((name) => {
      const times = counts.map(() => 20 * factor * Math.exp(0.25 * normal()));
      return [name, { kind: 'component', name, unit: 'render', counts, times }];
    }),
  );
}

const DESIGNS = (['paired', 'independent'] as const).map(
  (kind): Design => ({ kind, leastEffect: 10, clockStep: 0 }),
);

test.each(DESIGNS)('forty noisy rows that did not change seldom raise an alarm: $kind', (design) => {
  const alarms = Array.from({ length: 100 }, () =>
    compareSides(noisySide(40), noisySide(40), design).some(({ verdict }) => verdict === 'worse'),
  );
  expect(alarms.filter(Boolean).length).toBeLessThanOrEqual(5);
});

test.each(DESIGNS)('the interval holds the true change about 95 times in 100: $kind', (design) => {
  const rows = compareSides(noisySide(1000), noisySide(1000, 1.3), design);
  const held = rows.filter(({ time: { interval = [0, 0] } }) => interval[0] < 30 && interval[1] > 30);
  expect(held.length).toBeGreaterThan(925);
  expect(held.length).toBeLessThan(980);
});
