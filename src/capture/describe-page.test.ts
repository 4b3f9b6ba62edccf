import { expect, test } from 'vitest';
import { describePage } from './describe-page.ts';
import { openPage } from './testing/page.ts';

test.each([
  [[0, 0, 1.4, 1.4, 1.9, 2], 0.1],
  [[0, 3, 4, 4, 5, 7], 1],
  [[0], undefined],
])('a clock that reads %j steps by %s, whatever held the thread up', (readings, step) => {
  const { window } = openPage();
  const left = [...readings];
  window.performance.now = () => left.shift() ?? readings[readings.length - 1];
  expect(describePage(window, { previews: false, bodyTimes: true }).clockStep).toBe(step);
});
