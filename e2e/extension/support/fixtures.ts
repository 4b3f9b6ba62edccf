import { test as base, expect } from '@playwright/test';
import { readRecording } from '../../../src/formats/read-recording.ts';
import type { Session } from '../../../src/session/model.ts';
import {
  BROWSERS,
  type BrowserName,
  type ExtensionBrowser,
  launch,
  type Panel,
  type Tab,
} from '../../support/devtools/index.ts';
import { appRoutes, serve, type TestServer } from '../../support/serve.ts';

export const COUNTER = new URL('../apps/counter.jsx', import.meta.url);

export const page = (body: string): string =>
  `<!doctype html><html lang="en"><title>Test</title>${body}</html>`;

interface Inspected {
  tab: Tab;
  panel: Panel;
}

interface WorkerFixtures {
  site: TestServer;
  /** Each browser starts when first asked for. Opening DevTools is slow too, so tests share a tab. */
  shared(name: BrowserName): Promise<Inspected & { browser: ExtensionBrowser }>;
}

interface TestFixtures {
  engine: BrowserName;
  extension: ExtensionBrowser;
  /** Leads the shared tab to a path of the site, with nothing open in its panel. */
  inspect(path?: string): Promise<Inspected>;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serve({
        ...(await appRoutes({ entry: COUNTER })),
        ...(await appRoutes({ entry: COUNTER, build: 'production' }, '/production/')),
        ...(await appRoutes(
          { entry: COUNTER, build: 'profiling', minify: true, sourcemap: true },
          '/minified/',
        )),
        '/plain': page('<p>No React here.</p>'),
      });
      await use(site);
      await site.close();
    },
    { scope: 'worker' },
  ],
  shared: [
    async ({ site }, use) => {
      const browsers: ExtensionBrowser[] = [];
      const started = new Map<BrowserName, Inspected & { browser: ExtensionBrowser }>();
      await use(async (name) => {
        const known = started.get(name);
        if (known) return known;
        const browser = await launch(name);
        browsers.push(browser);
        const tab = await browser.open(`${site.url}plain`);
        const fresh = { browser, tab, panel: await tab.openPanel() };
        started.set(name, fresh);
        return fresh;
      });
      await Promise.all(browsers.map((browser) => browser.close()));
    },
    { scope: 'worker' },
  ],
  engine: ['chromium', { option: true }],
  extension: async ({ shared, engine }, use) => use((await shared(engine)).browser),
  inspect: async ({ shared, engine, site }, use) => {
    const { tab, panel } = await shared(engine);
    await use(async (path = '/') => {
      await tab.driver.activate();
      await tab.goto(new URL(path, site.url).href);
      if (await panel.canPress('Clear')) await panel.press('Clear');
      return { tab, panel };
    });
  },
});

export function inEachBrowser(declare: (name: BrowserName) => void): void {
  for (const name of BROWSERS) {
    test.describe(name, () => {
      test.use({ engine: name });
      declare(name);
    });
  }
}

export async function exportSession(panel: Panel): Promise<Session> {
  return (await readRecording(await panel.export())).runs[0];
}

export async function stopAndExport(panel: Panel): Promise<Session> {
  await panel.stop();
  return exportSession(panel);
}

/** What the app's own `onRender` has been given in this document. */
export async function appLog(tab: Tab): Promise<object[]> {
  await tab.waitFor('log.length > 0');
  return tab.evaluate('log');
}

/** The same from a recording, for each document that has any. */
export function recordedLogs({ sources, profilerCalls }: Session): object[][] {
  const logs = sources.map((): object[] => []);
  for (const { source, phase, actualDuration, baseDuration, startTime, commitTime } of profilerCalls)
    logs[source].push({ phase, actualDuration, baseDuration, startTime, commitTime });
  return logs.filter((log) => log.length > 0);
}

export async function addByClick(tab: Tab): Promise<void> {
  const { length } = await appLog(tab);
  await tab.click('#add');
  await tab.waitFor(`log.length > ${length}`);
}

export { expect };
