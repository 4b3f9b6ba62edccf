import { expect, test } from 'vitest';
import { roundTicks } from './round-ticks.ts';

test.each([
  [430, [0, 200, 400, 600]],
  [31, [0, 10, 20, 30, 40]],
  [20, [0, 5, 10, 15, 20]],
  [0, [0, 0.5, 1]],
])('an axis up to %d', (highest, ticks) => {
  expect(roundTicks(highest)).toEqual(ticks);
});
