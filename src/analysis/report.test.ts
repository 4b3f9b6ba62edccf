import { expect, test } from 'vitest';
import { createLoggedApp } from '../capture/testing/logged-app.ts';
import { countNames } from '../capture/testing/read-session.ts';
import { componentDetail } from './component-detail.ts';
import { componentTotals } from './components.ts';
import { profilerSummaries, rootSummaries } from './profilers.ts';
import { buildReport } from './report.ts';
import { pageFor, runApp, TARGETS, type Target } from './testing/app.ts';
import { FAULTS } from './testing/faults.tsx';
import { listApp } from './testing/list-app.tsx';

async function recordLoggedApp(target: Target, options = {}) {
  const page = pageFor(target);
  const app = createLoggedApp(page.React, page.spend);
  const { unmount, container } = page.mount(app.element);
  const session = await page.record(async () => {
    app.calls.length = 0;
    app.renders.length = 0;
    for (const selector of app.clicks) await page.click(selector);
  }, options);
  unmount();
  container.remove();
  // As `report --json` prints it.
  return { app, session, report: JSON.parse(JSON.stringify(buildReport({ runs: [session] }))) };
}

const TIMED = TARGETS.filter(([, build]) => build !== 'production');

test.each(TIMED)("the report equals the app's own log on React %s, %s", async (...target) => {
  const { app, report } = await recordLoggedApp(target);
  const calls = app.calls as { id: string; actualDuration: number }[];

  expect(report.commits).toBe(6);
  expect(report.profilers.map(({ id }) => id)).toEqual(['app', 'list', 'counter']);
  for (const profiler of report.profilers) {
    const own = calls.filter(({ id }) => id === profiler.id).map(({ id, ...call }) => call);
    const durations = own.map(({ actualDuration }) => actualDuration);
    expect(profiler.renders).toEqual(own);
    expect(profiler).toMatchObject({
      count: own.length,
      mean: durations.reduce((sum, each) => sum + each) / own.length,
      min: Math.min(...durations),
      max: Math.max(...durations),
      p95: Math.max(...durations),
    });
  }

  const byName = Object.fromEntries(report.components.map((each) => [each.name, each]));
  expect(Object.fromEntries(report.components.map(({ name, renders }) => [name, renders]))).toEqual(
    countNames(app.renders),
  );
  expect(byName.Row).toMatchObject({ mounts: 1, selfTime: 4 });
  expect(byName.Row.causes).toEqual({ mount: 1, context: 3 });
  expect(byName.Field.causes).toEqual({ parent: 2 });
  expect(byName.Counter.causes).toEqual({ state: 4 });
  expect(report.handlers).toMatchObject([
    { component: 'App', prop: 'onClick', count: 2, totalTime: 0 },
    { component: 'Counter', prop: 'onClick', count: 2, totalTime: 0 },
  ]);
  expect(report.warnings).toEqual([]);
});

test('a time that was not measured is null, and the report says why', async () => {
  const timed = (await recordLoggedApp(['19', 'production'])).report;
  const selfTimes = Object.fromEntries(timed.components.map(({ name, selfTime }) => [name, selfTime]));
  expect(selfTimes).toMatchObject({ App: 8, Total: null });
  expect(timed.warnings.join()).toMatch(/only the bodies of function components.*estimates/);

  const untimed = (await recordLoggedApp(['19', 'production'], { bodyTimes: false })).report;
  expect(new Set(untimed.components.map(({ selfTime }) => selfTime))).toEqual(new Set([null]));
  expect(untimed).toMatchObject({ renderTime: null, warnings: [expect.stringContaining('without times')] });
});

test('a finding has its public fields and no indexes into the session', async () => {
  const { session } = await runApp((tools) => FAULTS['an inline callback into memo'].app(tools, false));
  const [finding] = buildReport({ runs: [session] }).findings;
  expect(finding).toMatchObject({ kind: 'unstable-prop', component: 'Row', prop: 'onPick', owner: 'List' });
  expect(finding).toMatchObject({ renders: 24, time: expect.closeTo(13.2), advice: expect.any(String) });
  expect(Object.keys(finding)).not.toContain('row');
});

test('timings come in order, with their source, and a mark lasts 0', async () => {
  const { session } = await runApp(listApp());
  session.timings.push(
    { name: 'load', kind: 'measure', origin: 'css', start: 20, duration: 5, source: 0 },
    { name: 'ready', kind: 'mark', origin: 'user', start: 10, duration: 0, source: 0 },
  );
  expect(buildReport({ runs: [session] }).timings).toMatchObject([
    { name: 'ready', source: 'user', startTime: 10, duration: 0 },
    { name: 'load', source: 'css', startTime: 20, duration: 5 },
  ]);
});

test('of several runs, the median one is reported', async () => {
  const runs = [];
  for (const rowMs of [3, 1, 2]) runs.push((await runApp(listApp({ rowMs }))).session);
  expect(buildReport({ runs })).toMatchObject({
    runs: 3,
    run: 2,
    components: [{ name: 'Row', selfTime: 30 }, {}],
  });
});

test('totals by type show that 1,000 cheap rows cost more than one slow widget', async () => {
  const { session } = await runApp(listApp({ rows: 1000, rowMs: 0.02, listMs: 12 }), { steps: 1 });
  expect(componentTotals(session)).toMatchObject([
    { name: 'Row', renders: 1000, selfTime: expect.closeTo(20), maxSelfTime: expect.closeTo(0.02) },
    { name: 'List', renders: 1, selfTime: expect.closeTo(12), totalTime: expect.closeTo(32) },
  ]);
});

test('a Profiler has its nesting and what memoisation saved, and a root stands in for one', async () => {
  const { session, app } = await recordLoggedApp(['19', 'profiling']);
  const calls = (app.calls as Record<string, number>[]).filter(({ id }) => `${id}` === 'app');
  const base = calls.reduce((sum, call) => sum + call.baseDuration, 0);
  const actual = calls.reduce((sum, call) => sum + call.actualDuration, 0);
  const [outer, inner] = profilerSummaries(session);
  expect(outer).toMatchObject({
    depth: 0,
    savedTime: base - actual,
    savedPercent: (100 * (base - actual)) / base,
  });
  expect(inner).toMatchObject({ parent: 'app', depth: 1 });
  expect(rootSummaries(session)).toMatchObject([{ count: 6, total: actual, savedTime: base - actual }]);
});

test('a component has its history, instances and neighbours', async () => {
  const { session } = await runApp(listApp({ rows: 2 }));
  const detail = componentDetail(session, componentTotals(session)[0].type);
  expect(detail.history).toMatchObject([0, 1, 2].map((commit) => ({ commit, renders: 2, selfTime: 2 })));
  expect(detail.instances).toMatchObject(['0', '1'].map((key) => ({ key, renders: 3, selfTime: 3 })));
  expect(detail).toMatchObject({ renderedBy: [{ name: 'List', renders: 6 }], renders: [] });
});
