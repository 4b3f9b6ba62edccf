import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { type ChromiumDriver, launchChromium } from './chromium.ts';
import type { BrowserDriver, BrowserName, LaunchOptions, PanelDriver, TabDriver } from './driver.ts';
import { launchFirefox } from './firefox.ts';
import { Surface } from './surface.ts';

export type { BrowserName, LaunchOptions } from './driver.ts';
export { until } from './until.ts';

export const BROWSERS: readonly BrowserName[] = ['chromium', 'firefox'];

/** The real Render Profiler tab in the real DevTools. */
export class Panel<Driver extends PanelDriver = PanelDriver> extends Surface<Driver> {
  press(button: string): Promise<void> {
    return this.click('button', button);
  }

  canPress(button: string): Promise<boolean> {
    return this.isClickable('button', button);
  }

  async record(button: 'Record' | 'Reload and record' = 'Record'): Promise<void> {
    await this.press(button);
    await this.find('button', 'Stop');
  }

  /** Resolves once the last data has arrived. */
  async stop(): Promise<void> {
    await this.press('Stop');
    await this.find('button', 'Export');
  }

  async showView(name: string): Promise<void> {
    await this.click('[role=tab]', name);
    await this.find('[role=tab][aria-selected=true]', name);
  }

  /** The text of the session file. */
  export(): Promise<string> {
    return this.driver.download(() => this.press('Export'));
  }

  async screenshot(path: string): Promise<void> {
    await writeFile(path, await this.driver.screenshot());
  }
}

export class Tab<Driver extends TabDriver = TabDriver> extends Surface<Driver> {
  goto(url: string): Promise<void> {
    return this.loadAfter(() => this.driver.navigate(url));
  }

  reload(): Promise<void> {
    return this.loadAfter(() => this.evaluate(() => setTimeout(() => location.reload())));
  }

  back(): Promise<void> {
    return this.loadAfter(() => this.evaluate(() => setTimeout(() => history.back())));
  }

  /** Waits until `act` has put another document in the tab, and that has loaded. */
  async loadAfter(act: () => Promise<unknown>): Promise<void> {
    const before = await this.evaluate(() => performance.timeOrigin).catch(() => 0);
    await act();
    // Firefox may pass through a complete about:blank on its way from one document to the next.
    await this.waitFor(
      (origin) =>
        performance.timeOrigin !== origin &&
        document.URL !== 'about:blank' &&
        document.readyState === 'complete',
      before,
    );
  }

  /** Opens DevTools on our tab. */
  async openPanel(): Promise<Panel<Awaited<ReturnType<Driver['openPanel']>>>> {
    const panel = new Panel((await this.driver.openPanel()) as Awaited<ReturnType<Driver['openPanel']>>);
    await panel.find('button', 'Record');
    return panel;
  }
}

export interface ExtensionBrowser<Driver extends BrowserDriver = BrowserDriver> {
  name: BrowserName;
  driver: Driver;
  open(url: string): Promise<Tab<Awaited<ReturnType<Driver['newTab']>>>>;
  /** Installs ours, if it was left out or has been uninstalled. */
  install(): Promise<void>;
  uninstall(): Promise<void>;
  stopBackground(): Promise<void>;
  close(): Promise<void>;
}

/** The built extension. */
export function extensionFolder(name: BrowserName): string {
  return fileURLToPath(new URL(`../../../dist/${name === 'chromium' ? 'chrome' : name}`, import.meta.url));
}

/** Starts a headless browser with the built extension. Chromium's drivers also give Playwright's objects. */
export function launch(name: 'chromium', options?: LaunchOptions): Promise<ExtensionBrowser<ChromiumDriver>>;
export function launch(name: BrowserName, options?: LaunchOptions): Promise<ExtensionBrowser>;
export async function launch(name: BrowserName, options: LaunchOptions = {}): Promise<ExtensionBrowser> {
  const driver: BrowserDriver = await (name === 'chromium' ? launchChromium : launchFirefox)(options);
  const ours = extensionFolder(name);
  let id = '';
  async function install(folder = ours): Promise<void> {
    const installed = await driver.install(folder);
    if (folder === ours) id = installed;
  }
  try {
    for (const folder of options.extensions ?? [ours]) await install(folder);
  } catch (error) {
    await driver.close();
    throw error;
  }
  return {
    name,
    driver,
    async open(url) {
      const tab = new Tab(await driver.newTab());
      await tab.waitFor(() => document.readyState === 'complete');
      await tab.goto(url);
      return tab;
    },
    install,
    uninstall: () => driver.uninstall(id),
    stopBackground: () => driver.stopBackground(id),
    close: () => driver.close(),
  };
}
