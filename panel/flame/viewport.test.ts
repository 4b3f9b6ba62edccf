import fc from 'fast-check';
import { expect, test } from 'vitest';
import { approach, clamp, pan, panTo, scaleOf, timeAt, xOf, zoom } from './viewport.ts';

const range = (start: number, end: number) => ({ start, end });

test('turns time into pixels and back', () => {
  const scale = scaleOf(range(100, 300), 1000);
  expect([xOf(scale, 150), timeAt(scale, 750)]).toEqual([250, 250]);
});

test('a zoom keeps the moment under the pointer still', () => {
  expect(zoom(range(100, 200), 0.5, 0.2)).toEqual(range(110, 160));
  expect(zoom(range(100, 200), 2, 1)).toEqual(range(0, 200));
});

test('zooming in for ever leaves a span to draw, even a year into a clock', () => {
  for (const start of [0, 3e10]) {
    let view = range(start, start + 1000);
    for (let step = 0; step < 200; step++) view = zoom(view, 0.5, 0.3);
    expect(timeAt(scaleOf(view, 1000), 1)).toBeGreaterThan(view.start);
  }
});

test('a pan stops at the bounds and keeps its span', () => {
  const bounds = range(0, 100);
  expect(clamp(pan(range(40, 60), 0.5), bounds)).toEqual(range(50, 70));
  expect(clamp(pan(range(40, 60), 9), bounds)).toEqual(range(80, 100));
  expect(clamp(pan(range(40, 60), -9), bounds)).toEqual(range(0, 20));
  expect(clamp(range(-50, 500), bounds)).toEqual(bounds);
});

test('pans to a box only when none of it shows', () => {
  const view = range(100, 200);
  fc.assert(
    fc.property(fc.integer({ min: -999, max: 999 }), fc.integer({ min: 1, max: 500 }), (start, width) => {
      const moved = panTo(view, range(start, start + width));
      expect(moved.end - moved.start).toBeCloseTo(100);
      expect(start < moved.end && start + width > moved.start).toBe(true);
      expect(moved === view).toBe(start < 200 && start + width > 100);
    }),
  );
});

test('an animated move ends exactly at its goal', () => {
  const goal = range(500, 501);
  let view = approach(range(0, 1000), goal, 0.5);
  expect(view).toEqual(range(250, 750.5));
  for (let frame = 0; frame < 30; frame++) view = approach(view, goal, 0.5);
  expect(view).toBe(goal);
});
