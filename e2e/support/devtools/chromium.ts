import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type BrowserContext, type CDPSession, chromium, type Frame, type Page } from 'playwright-core';
import { requireBrowser } from '../../../src/cli/browsers/find.ts';
import { LOOPBACK_CHROMIUM_FLAGS } from '../../../src/cli/browsers/flags.ts';
import {
  type BrowserDriver,
  DOCK_SIZE,
  type LaunchOptions,
  type PanelDriver,
  type TabDriver,
  WINDOW,
} from './driver.ts';
import { until } from './until.ts';

interface ChromiumPanel extends PanelDriver {
  /** For Playwright's locators. */
  frame: Frame;
}

export interface ChromiumTab extends TabDriver {
  page: Page;
  cdp: CDPSession;
  /** On its Console tab. */
  openDevTools(): Promise<Page>;
  openPanel(): Promise<ChromiumPanel>;
}

export interface ChromiumDriver extends BrowserDriver {
  newTab(): Promise<ChromiumTab>;
}

// These run in DevTools' own page, whose modules are no public API.
const SHOW_PANEL = `document.querySelector('iframe[src^="chrome-extension:"]') &&
  import('./ui/legacy/legacy.js').then(async ({ InspectorView }) => {
    const view = InspectorView.InspectorView.instance();
    const id = view.tabbedPane.tabIds().find((id) => id.endsWith('RenderProfiler'));
    if (id) await view.showPanel(id);
    return id;
  })`;
const SHOWN_SOURCE = `import('./ui/legacy/legacy.js').then(async ({ InspectorView }) => {
  if (InspectorView.InspectorView.instance().tabbedPane.selectedTabId !== 'sources') return undefined;
  const { SourcesPanel } = await import('./panels/sources/sources.js');
  const frame = SourcesPanel.SourcesPanel.instance().sourcesView().currentSourceFrame();
  const { doc, selection } = frame.textEditor.state;
  return { url: frame.uiSourceCode().url(), line: doc.lineAt(selection.main.head).number };
})`;

async function writePreferences(profile: string, options: LaunchOptions): Promise<void> {
  const { theme = 'light', dock = 'bottom', dockSize: size = DOCK_SIZE } = options;
  const settings = {
    currentDockState: dock,
    'ui-theme': theme === 'dark' ? 'dark' : 'default',
    'inspector-view.split-view-state': { horizontal: { size }, vertical: { size } },
    'disable-locale-info-bar': true,
  };
  const preferences = Object.fromEntries(
    Object.entries(settings).map(([name, value]) => [name, JSON.stringify(value)]),
  );
  await mkdir(join(profile, 'Default'));
  await writeFile(join(profile, 'Default/Preferences'), JSON.stringify({ devtools: { preferences } }));
}

async function openDevTools(context: BrowserContext, browser: CDPSession, tab: CDPSession): Promise<Page> {
  const { targetId } = (await tab.send('Target.getTargetInfo')).targetInfo;
  const before = context.pages();
  await browser.send('Target.openDevTools', { targetId, panelId: 'console' });
  return until('DevTools', () =>
    context.pages().find((page) => !before.includes(page) && page.url().startsWith('devtools:')),
  );
}

async function openPanel(devtools: Page): Promise<ChromiumPanel> {
  await until('our tab in DevTools', () => devtools.evaluate(SHOW_PANEL));
  const frame = await until('the panel', () =>
    devtools.frames().find((one) => one.url().endsWith('/panel.html')),
  );
  const element = await frame.frameElement();
  const { mouse, keyboard } = devtools;
  return {
    frame,
    run: (expression) => frame.evaluate(expression),
    mouse: {
      async move(x, y) {
        const box = await until('the panel to show', () => element.boundingBox());
        await mouse.move(box.x + x, box.y + y);
      },
      down: () => mouse.down(),
      up: () => mouse.up(),
      wheel: (deltaX, deltaY) => mouse.wheel(deltaX, deltaY),
    },
    keyboard,
    async download(act) {
      const [download] = await Promise.all([devtools.waitForEvent('download', { timeout: 60_000 }), act()]);
      return readFile(await download.path(), 'utf8');
    },
    chooseFile: (path) => frame.setInputFiles('input[type=file]', path),
    shownSource: () => devtools.evaluate(SHOWN_SOURCE),
    show: () => devtools.evaluate(SHOW_PANEL),
    screenshot: () => devtools.screenshot(),
    closeDevTools: () => devtools.close(),
  };
}

async function newTab(context: BrowserContext, browser: CDPSession): Promise<ChromiumTab> {
  const page = await context.newPage();
  // Playwright loses track of a page that comes out of the back/forward cache, or that has crashed.
  const cdp = await context.newCDPSession(page);
  return {
    page,
    cdp,
    async run(expression) {
      const { result, exceptionDetails } = await cdp.send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
      return result.value;
    },
    mouse: page.mouse,
    keyboard: page.keyboard,
    navigate: async (url) => void (await cdp.send('Page.navigate', { url })),
    activate: () => page.bringToFront(),
    async crash() {
      const crashed = page.waitForEvent('crash');
      cdp.send('Page.crash').catch(() => {});
      await crashed;
    },
    async heapSize() {
      await cdp.send('HeapProfiler.collectGarbage');
      const { usedSize, embedderHeapUsedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
      return usedSize + embedderHeapUsedSize + backingStorageSize;
    },
    openDevTools: () => openDevTools(context, browser, cdp),
    openPanel: async () => openPanel(await openDevTools(context, browser, cdp)),
    close: () => page.close(),
  };
}

export async function launchChromium(options: LaunchOptions): Promise<ChromiumDriver> {
  // Otherwise Playwright does not attach to DevTools' page.
  process.env.PW_CHROMIUM_ATTACH_TO_OTHER = '1';
  const profile = await mkdtemp(join(tmpdir(), 'render-profiler-chromium-'));
  await writePreferences(profile, options);
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: requireBrowser('chromium'),
    viewport: null,
    colorScheme: null,
    ignoreDefaultArgs: ['--disable-extensions', '--disable-back-forward-cache'],
    args: [
      ...LOOPBACK_CHROMIUM_FLAGS,
      '--enable-unsafe-extension-debugging',
      `--window-size=${WINDOW.width},${WINDOW.height}`,
    ],
  });
  const browser = await context.browser()?.newBrowserCDPSession();
  if (!browser) throw new Error('Chromium gave no browser session.');
  const workers = await context.newCDPSession(context.pages()[0]);
  await workers.send('ServiceWorker.enable');
  return {
    newTab: () => newTab(context, browser),
    install: async (path) => (await browser.send('Extensions.loadUnpacked', { path })).id,
    uninstall: async (id) => void (await browser.send('Extensions.uninstall', { id })),
    stopBackground: async () => void (await workers.send('ServiceWorker.stopAllWorkers')),
    async close() {
      await context.close();
      await rm(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
