import { buildReport } from '../../src/analysis/report.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import { expect, inEachBrowser, test } from '../extension/support/fixtures.ts';
import type { Panel, Tab } from '../support/devtools/index.ts';
import { demoUrl } from './demo-site.ts';

async function reportOf(tab: Tab, panel: Panel, steps: () => Promise<void>) {
  // React mounts after the page has loaded, and that is to be no part of the recording.
  await tab.waitForText('100 of 100');
  await panel.record();
  await steps();
  await panel.stop();
  return buildReport(await readRecording(await panel.export()));
}

async function typeOneKey(tab: Tab) {
  await tab.type('input', 'v');
  await tab.waitForText('10 of 100');
}

inEachBrowser((browser) => {
  // The production build has minified names and no timers of React's.
  const build = browser === 'chromium' ? 'production' : 'profiling';

  test(`the top finding of one keystroke promises the renders that the fix saves (${build})`, async ({
    inspect,
  }) => {
    const { tab, panel } = await inspect(await demoUrl(build));
    const broken = await reportOf(tab, panel, () => typeOneKey(tab));
    const [top] = broken.findings;
    expect(top).toMatchObject({
      kind: 'unstable-prop',
      component: 'ActionButton',
      prop: 'onAction',
      owner: 'Dashboard',
    });
    await panel.showView('Findings');
    expect(await panel.text('.finding h2')).toMatch(/ActionButton.*onAction.*Dashboard/);
    await panel.showView('Timeline');

    await tab.click('[role=switch]');
    await tab.waitFor('location.search === "?fixed"');
    await tab.reload();
    const fixed = await reportOf(tab, panel, () => typeOneKey(tab));
    expect(broken.renders - fixed.renders).toBe(100);
    expect(top.renders).toBe(100);
    expect(fixed.findings.filter(({ renders }) => renders > 0)).toEqual([]);
  });

  test('the slow handler is timed within 10% of what the page measures', async ({ inspect }) => {
    const { tab, panel } = await inspect(await demoUrl(build));
    const { handlers, findings } = await reportOf(tab, panel, async () => {
      await tab.click('button', 'Check out');
      await tab.waitForText('Your vouchers save');
    });
    const own = await tab.evaluate(() => performance.getEntriesByName('checkout')[0].duration);
    expect(handlers).toMatchObject([{ component: 'Cart', prop: 'onClick', count: 1 }]);
    expect(Math.abs(handlers[0].totalTime / own - 1)).toBeLessThan(0.1);
    expect(findings[0]).toMatchObject({ kind: 'slow-handler', component: 'Cart', prop: 'onClick' });
  });
});
