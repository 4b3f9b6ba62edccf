import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reduceSeries } from './reduce-series.ts';

const byPosition = { x: (_value: number, position: number) => position, y: (value: number) => value };

test('keeps all of a short series', () => {
  expect(reduceSeries([3, 1, 2], 3, byPosition)).toEqual([0, 1, 2]);
});

test('never loses the highest value, and stays within its slots', () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(), { minLength: 1, size: 'large' }),
      fc.integer({ min: 1, max: 20 }),
      (values, slots) => {
        const kept = reduceSeries(values, slots, byPosition);
        expect(kept.length).toBeLessThanOrEqual(slots);
        expect(kept).toEqual(kept.toSorted((a, b) => a - b));
        expect(kept.map((position) => values[position])).toContain(Math.max(...values));
      },
    ),
  );
});

test('keeps a rare kind of point beside higher ones, even when all share one moment', () => {
  const group = (value: number) => (value === 0 ? 'mount' : 'update');
  expect(reduceSeries([0, 5, 9, 7], 2, { x: () => 1, y: (value) => value, group })).toEqual([0, 2]);
});
