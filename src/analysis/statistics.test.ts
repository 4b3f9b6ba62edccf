import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distributionOf } from './statistics.ts';

const samples = fc.array(fc.tuple(fc.nat(20), fc.integer({ min: 1, max: 4 })), {
  minLength: 1,
  maxLength: 900,
});

test('a weight counts as that many repeats, and percentiles are by nearest rank', () => {
  fc.assert(
    fc.property(samples, (pairs) => {
      const repeated = pairs.flatMap(([value, weight]) => Array<number>(weight).fill(value));
      const sorted = repeated.toSorted((a, b) => a - b);
      const atPercent = (percent: number) => sorted[Math.ceil((percent * sorted.length) / 100) - 1];
      const expected = {
        count: sorted.length,
        min: sorted[0],
        p50: atPercent(50),
        p95: atPercent(95),
        max: sorted.at(-1),
      };
      expect(distributionOf(repeated)).toMatchObject(expected);
      expect(
        distributionOf(
          pairs.map(([value]) => value),
          pairs.map(([, weight]) => weight),
        ),
      ).toMatchObject(expected);
    }),
    { seed: 1 },
  );
});

test('no values give no figures', () => {
  expect(distributionOf([])).toMatchObject({
    count: 0,
    total: 0,
    mean: Number.NaN,
    max: Number.NaN,
    p95: Number.NaN,
  });
});
