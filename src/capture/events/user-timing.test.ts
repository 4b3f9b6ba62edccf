import { describe, expect, test } from 'vitest';
import { openPage, type PageOptions } from '../testing/page.ts';

/** jsdom has no User Timing, so the page gets Node's. */
function openTimedPage(options: PageOptions = {}) {
  return openPage({
    ...options,
    beforeCapture(window) {
      Object.assign(window, { PerformanceObserver });
      for (const name of ['mark', 'measure', 'clearMarks', 'clearMeasures'] as const) {
        Object.assign(window.performance, { [name]: performance[name].bind(performance) });
      }
    },
  });
}

test("the page's marks and measures are kept with their own times, also once cleared", async () => {
  const page = openTimedPage();
  performance.mark('before recording');
  const run = page.start();
  performance.mark('search:start', { startTime: 1200.25 });
  performance.measure('search', { start: 1200.25, end: 1240.75, detail: { devtools: { track: 'Mine' } } });
  performance.measure('backwards', { start: 1300, end: 1290 });
  performance.clearMarks();
  performance.clearMeasures();

  expect(run.stop().runs[0].timings).toMatchObject([
    { name: 'search:start', kind: 'mark', origin: 'user', start: 1200.25, duration: 0 },
    { name: 'search', kind: 'measure', origin: 'user', start: 1200.25, duration: 40.5 },
    { name: 'backwards', start: 1290, duration: 10 },
  ]);
});

test('a mark with a time that is not on the clock is left out with a notice, and a long name is cut', async () => {
  const session = await openTimedPage().record(() => {
    performance.mark('dated', { startTime: 1.8e15 });
    performance.mark('x'.repeat(10_000));
  });

  expect(session.timings.map(({ name }) => name.length)).toEqual([256]);
  expect(session.notices).toMatchObject([{ kind: 'dropped', message: expect.stringContaining('"dated"') }]);
});

test("React's entries past the limit are counted, and leave room for the app's", async () => {
  const session = await openTimedPage().record(() => {
    for (let index = 0; index < 10_005; index++) performance.measure('\u200bRow', { start: 1, end: 2 });
    performance.mark('mine');
  });

  expect(session.timings).toHaveLength(10_001);
  expect(session.timings.filter(({ origin }) => origin === 'user')).toMatchObject([{ name: 'mine' }]);
  expect(session.notices).toMatchObject([{ kind: 'dropped', count: 5 }]);
});

describe.each(['16.9', '16'] as const)('React %s', (react) => {
  test("its own entries are told from the app's", async () => {
    const page = openTimedPage({ react });
    function Row() {
      performance.mark('row');
      return null;
    }
    const { timings } = await page.record(() => page.mount(page.h(Row)));

    expect(timings.filter(({ origin }) => origin === 'user')).toMatchObject([{ name: 'row' }]);
    expect(timings.map(({ name }) => name)).toContain('⚛ Row [mount]');
  });
});
