import { expect, test } from 'vitest';
import { ticksOf } from './ruler.ts';
import { scaleOf } from './viewport.ts';

const labels = (start: number, end: number, origin = 0) =>
  ticksOf(scaleOf({ start, end }, 300), origin).map(({ label }) => label);

test('counts round steps from the origin', () => {
  expect(labels(1234, 1534, 1234)).toEqual(['0 ms', '100 ms', '200 ms']);
  expect(labels(0, 30_000)).toEqual(['0 s', '10 s', '20 s']);
});

test('gives the digits that tell ticks apart, and room for them', () => {
  expect(labels(1.2501, 1.2531)).toEqual(['1.251 ms', '1.252 ms', '1.253 ms']);
  expect(labels(1_234_567.001, 1_234_567.031)).toEqual(['1,234,567.02 ms']);
  expect(labels(1000.00001, 1000.00031)).toEqual(['1,000.0002 ms']);
});
