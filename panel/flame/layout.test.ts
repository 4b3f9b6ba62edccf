import { expect, test } from 'vitest';
import { firstLineBelow, type Lane, layOut } from './layout.ts';
import { rowOf } from './testing/rows.ts';

const lane = (id: string, rows: number, members?: Lane[]): Lane => ({
  ...{ id, title: id, members },
  rows: Array.from({ length: rows }, () => rowOf([0, 1])),
});
const lanes = [
  lane('react', 2),
  lane('profilers', 0, [lane('react', 1), lane('cart', 1)]),
  lane('frames', 1),
];
const bandsWith = (collapsed: string[]) =>
  layOut(lanes, collapsed).bands.map(({ lane, top, height }) => `${lane.id} ${top}+${height}`);

test('stacks lanes with no gap, members under their heading', () => {
  expect(bandsWith([])).toEqual([
    'react 0+38',
    'profilers 38+16',
    'react 54+17',
    'cart 71+17',
    'frames 88+21',
  ]);
  expect(layOut(lanes, []).lines.map(({ top }) => top)).toEqual([2, 19, 54, 71, 90]);
  expect(layOut(lanes, []).height).toBe(109);
});

test('a collapsed heading hides its members', () => {
  expect(bandsWith(['profilers'])).toEqual(['react 0+38', 'profilers 38+16', 'frames 54+21']);
});

test('a Profiler whose id is that of a collapsed lane stays open', () => {
  expect(bandsWith(['react']).slice(0, 3)).toEqual(['react 0+16', 'profilers 16+16', 'react 32+17']);
});

test('finds the first line that shows at a scroll position', () => {
  expect([0, 18, 19, 40, 200].map((y) => firstLineBelow(layOut(lanes, []), y))).toEqual([0, 0, 1, 2, 5]);
});
