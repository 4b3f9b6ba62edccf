import { expect, test } from '@playwright/test';
import { interactionDetail, interactionOfCommit } from '../../src/analysis/interactions.ts';
import { buildReport } from '../../src/analysis/report.ts';
import { NONE } from '../../src/session/model.ts';
import { bundleApp } from '../support/bundle-app.ts';
import { BROWSERS, type ExtensionBrowser, launch, type Tab } from '../support/devtools/index.ts';
import { appRoutes, serve, type TestServer } from '../support/serve.ts';
import { afterFrames, record, routesWithRecorder } from './recorded-tab.ts';

const HANDLER_APPS = [
  { react: '16', build: 'profiling' },
  { react: '19', build: 'production', minify: true, sourcemap: true },
] as const;

interface HandlerTruth {
  calls: string[];
  slow: number[];
  errors: string[];
  memoRenders: number;
}

function expectWithinTenth(actual: number | null | undefined, measured: number): void {
  expect(actual).toBeGreaterThan(measured * 0.9);
  expect(actual).toBeLessThan(measured * 1.1);
}

let server: TestServer;
test.beforeAll(async () => {
  const overlay = await appRoutes({ entry: 'e2e/events/overlay-app.tsx' }, '/overlay/');
  server = await serve({
    ...overlay,
    '/overlay/': String(overlay['/overlay/']).replace('<div', '<script src="/capture.js"></script><div'),
    '/capture.js': (await bundleApp({ entry: 'e2e/events/overlay-capture.ts' })).js,
    ...(await routesWithRecorder({ entry: 'e2e/events/latency-app.tsx', build: 'profiling' }, '/latency/')),
    ...(await routesWithRecorder({ entry: 'e2e/events/latency-app.tsx' }, '/development/')),
  });
  for (const app of HANDLER_APPS) {
    const routes = await routesWithRecorder(
      { entry: 'e2e/events/handlers-app.tsx', ...app },
      `/${app.react}/`,
    );
    Object.assign(server.routes, routes);
  }
});
test.afterAll(() => server.close());

for (const name of BROWSERS) {
  test.describe(name, () => {
    let browser: ExtensionBrowser;
    let tab: Tab;
    test.beforeAll(async () => {
      browser = await launch(name, { extensions: [] });
      tab = await browser.open(`${server.url}latency/`);
    });
    test.afterAll(() => browser.close());

    async function visit(path: string): Promise<void> {
      await tab.goto(`${server.url}${path}/`);
      await tab.find('button');
      await afterFrames(tab);
    }

    for (const { react, build } of HANDLER_APPS) {
      test(`React ${react} ${build}: handlers equal the app's log, and the slow one its own measure`, async () => {
        await visit(react);
        await tab.evaluate('truth.calls.length = 0');
        const recording = await record(tab, async () => {
          await tab.click('#slow');
          await tab.type('#field', 'ab');
          await tab.click('#portal');
          await tab.click('#throw');
          await tab.click('#shadow');
        });
        const truth = await tab.evaluate<HandlerTruth>('truth');
        const [session] = recording.runs;
        const report = buildReport(recording);

        const calls = session.handlerCalls.map(({ type, prop }) => `${session.types[type].name}.${prop}`);
        expect(calls).toEqual(truth.calls);
        expect(calls).toEqual(expect.arrayContaining(['Field.onChange', 'Menu.onClickCapture']));
        expect(truth).toMatchObject({ errors: ['thrown by the app'], memoRenders: 1 });
        expect(await tab.evaluate('field.value')).toBe('AB');

        expect(report.handlers[0]).toMatchObject({ component: 'Slow', prop: 'onClick', count: 1 });
        expectWithinTenth(report.handlers[0].totalTime, truth.slow[0]);
        expect(report.findings[0]).toMatchObject({ kind: 'slow-handler', component: 'Slow' });

        const acts = report.interactions.filter(({ event }) => event === 'click' || event === 'keydown');
        expect(acts.map(({ label, renders }) => `${label}: ${renders}`)).toEqual([
          'click on button#slow: 1',
          'click on input#field: 0',
          'keydown on input#field: 1',
          'keydown on input#field: 1',
          'click on button#portal: 0',
          'click on button#throw: 0',
          'click on div#shadow: 0',
        ]);
      });
    }

    test("a click's latency splits as the app measures it", async () => {
      await visit('latency');
      const recording = await record(tab, async () => {
        await tab.click('#staged');
        await tab.waitFor('truth.painted');
      });
      const truth = await tab.evaluate<Record<string, number>>('truth');
      const [session] = recording.runs;
      const { interactions, timings } = buildReport(recording);

      const clicks = interactions.filter(({ event }) => event === 'click');
      expect(clicks).toMatchObject([{ target: 'button#staged', commits: 1, renders: 2, slow: true }]);
      const [{ start, duration, split }] = clicks;
      expect(Math.abs(start - truth.timeStamp)).toBeLessThanOrEqual(1);
      expect(start + split.inputDelay).toBeLessThanOrEqual(truth.handlerStart + 0.001);
      expect(start + duration).toBeGreaterThan(truth.frameStart);
      // The app's spins are the least that each part can have taken; the parts' sum bounds them from above.
      expect(split.handlers).toBeGreaterThanOrEqual(truth.handler - 1);
      expect(split.render).toBeGreaterThanOrEqual(truth.render - 1);
      expect(split.commit).toBeGreaterThanOrEqual(truth.effect - 1);
      const script = split.handlers + Number(split.render) + split.commit;
      expect(script).toBeLessThanOrEqual(truth.frameStart - truth.timeStamp + 1);
      const afterScript = truth.painted - truth.effectEnd;
      expect(split.paint).toBeGreaterThan(afterScript / 2);
      expect(split.paint).toBeLessThanOrEqual(afterScript + 2);
      expect(Object.values(split).reduce((sum, part) => sum + part)).toBeCloseTo(duration, 1);

      const long = session.frames.filter(
        (frame) => frame.kind.startsWith('long') && frame.duration > script - 2,
      );
      expect(long.map(({ kind }) => kind).sort()).toEqual(
        name === 'chromium' ? ['long-frame', 'long-task'] : [],
      );

      const entries = await tab.evaluate<object[]>(
        "[...performance.getEntriesByType('mark'), ...performance.getEntriesByType('measure')]",
      );
      expect(timings.filter(({ source }) => source !== 'react')).toMatchObject(
        entries.map(({ name, startTime, duration }: Partial<PerformanceEntry>) => ({
          name,
          source: 'user',
          startTime: expect.closeTo(Number(startTime), 2),
          duration: expect.closeTo(Number(duration), 2),
        })),
      );
    });

    test("a transition belongs to its click, a timer's commit to none, and React's timings are not the app's", async () => {
      await visit('development');
      const recording = await record(tab, async () => {
        await tab.click('#deferred');
        await tab.waitFor('truth.transitionDone');
        // Longer than the wait for Event Timing, so that the click has been written.
        await tab.evaluate('new Promise((done) => setTimeout(() => done(tick()), 600))');
        await tab.waitForText('1', 'output');
      });
      const [session] = recording.runs;

      const click = session.interactions.findIndex(({ event }) => event === 'click');
      expect(session.commits.map((_, index) => interactionOfCommit(session, index))).toEqual([click, NONE]);
      expect(interactionDetail(session, click).handlerCalls).toEqual([0]);
      expect(session.timings).toContainEqual(expect.objectContaining({ name: 'Results', origin: 'react' }));
      expect(session.timings.filter(({ origin }) => origin !== 'react')).toEqual([]);
    });

    test('outlines and flashes show on the page, take no input, and leave nothing', async () => {
      await visit('overlay');
      const markup = () => tab.evaluate<string>('document.documentElement.outerHTML');
      const labels = () => tab.evaluate('labels()');
      const before = await markup();

      await tab.evaluate("show(['Still'], false)");
      await expect.poll(labels).toEqual(['Still']);
      const points = '[[41, 161], [238, 198], [242, 180], [100, 202], [100, 80]]';
      const painted = await tab.evaluate(`${points}.map((point) => isPainted(...point))`);
      expect(painted).toEqual([true, true, false, false, false]);

      await tab.evaluate("show(['Far'], false)");
      await expect.poll(labels).toEqual(['↓ Far']);
      await tab.evaluate('show([], false)');
      expect(await markup()).toBe(before);

      await tab.evaluate("show(['Counter'], true)");
      await expect.poll(labels).toEqual(['Counter']);
      await tab.click('button');
      await tab.click('button');
      await tab.waitFor("everShown.has('Counter ×2')");
      expect(await tab.text('button')).toBe('2');

      await tab.evaluate('show([], true)');
      await tab.waitFor("!document.querySelector('render-profiler-overlay')");
    });
  });
}
