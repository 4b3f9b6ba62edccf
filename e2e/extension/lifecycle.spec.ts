import { type ExtensionBrowser, launch, type Tab } from '../support/devtools/index.ts';
import { AUDIT } from './support/audit.ts';
import {
  addByClick,
  appLog,
  expect,
  inEachBrowser,
  page,
  recordedLogs,
  stopAndExport,
  test,
} from './support/fixtures.ts';
import { writeReactDevtools } from './support/react-devtools.ts';

const audit = (tab: Tab): Promise<string[]> => tab.evaluate('audit()');

// These tests install and remove the extension, so they have a browser of their own.
inEachBrowser((name) => {
  let browser: ExtensionBrowser;
  test.beforeAll(async () => {
    browser = await launch(name, { extensions: [] });
  });
  test.afterAll(() => browser?.close());

  test('an older page needs a reload; Stop, closing DevTools and unloading leave nothing in it', async ({
    site,
  }) => {
    site.routes['/audited'] = page(
      `<script>${AUDIT}</script><div id="root"></div><script src="/app.js"></script>`,
    );
    const tab = await browser.open(`${site.url}audited`);
    await addByClick(tab);
    const untouched = await audit(tab);
    await browser.install();
    let panel = await tab.openPanel();
    await panel.waitForText('This page was loaded before Render Profiler');
    await tab.loadAfter(() => panel.press('Reload the page'));
    await panel.waitForText('See what renders');
    await addByClick(tab);
    expect(await audit(tab)).toEqual(untouched);

    async function leavesNothing(end: () => Promise<void>) {
      await panel.record();
      await addByClick(tab);
      const added = (await audit(tab)).filter((entry) => !untouched.includes(entry));
      expect(new Set(added.map((entry) => entry.split(' ')[0]))).toEqual(
        new Set(['listener', 'observer', 'interval', 'accessor']),
      );
      await end();
      await expect.poll(() => audit(tab)).toEqual(untouched);
      await addByClick(tab);
    }
    await leavesNothing(() => panel.stop());
    await leavesNothing(() => panel.driver.closeDevTools());
    await tab.reload();
    expect(await tab.evaluate(() => Symbol.for('render-profiler.agent') in window)).toBe(false);
    panel = await tab.openPanel();
    await leavesNothing(() => browser.uninstall());
    await tab.driver.close();
  });

  // Firefox runs the scripts of two extensions in an order that cannot be chosen.
  for (const order of name === 'chromium' ? (['before', 'after'] as const) : [undefined]) {
    test(`works beside React DevTools loaded ${order ?? 'before or after'} it`, async ({
      site,
    }, testInfo) => {
      const folder = await writeReactDevtools(testInfo.outputPath('react-devtools'), order);
      const theirs = await browser.driver.install(folder);
      await browser.install();
      const tab = await browser.open(site.url);
      const panel = await tab.openPanel();
      await tab.loadAfter(() => panel.record('Reload and record'));
      expect(await tab.evaluate('devtoolsCame')).toMatch(order ?? /before|after/);
      await appLog(tab);
      await tab.evaluate('peer.start({ reasons: true })');
      await addByClick(tab);
      await addByClick(tab);
      expect(await tab.evaluate('peer.stop()')).toMatchObject({ commits: 2 });
      expect(recordedLogs(await stopAndExport(panel))).toEqual([await appLog(tab)]);
      await tab.driver.close();
      await browser.uninstall();
      await browser.driver.uninstall(theirs);
    });
  }
});
