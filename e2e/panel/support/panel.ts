import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { type BrowserContext, test as base, expect, type Locator, type Page } from '@playwright/test';
import type { TestServer } from '../../support/serve.ts';
import { serveSite } from './site.ts';

export const BOTTOM = { width: 1200, height: 300 };
export const SIDE = { width: 550, height: 900 };

/** The panel as a plain page, driven by its accessible names. */
export class Panel {
  readonly page: Page;
  readonly site: TestServer;

  constructor(page: Page, site: TestServer) {
    this.page = page;
    this.site = site;
  }

  /** Opens the viewer, with a session served beside it if one is given. */
  async open(session?: string): Promise<void> {
    this.site.routes['/session'] = session ?? { body: '', status: 404 };
    await this.page.goto(`${this.site.url}index.html`);
    await expect(session ? this.history : this.heading('No recording is open')).toContainText(
      /^(?!\d+ recording)./,
    );
  }

  async openScripted(): Promise<void> {
    await this.page.goto(`${this.site.url}scripted.html`);
    await expect(this.button('Record')).toBeVisible();
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  heading(name: string | RegExp): Locator {
    return this.page.getByRole('heading', { name, exact: true });
  }

  tab(name: string): Locator {
    return this.page.getByRole('tab', { name });
  }

  get history(): Locator {
    return this.button(/^History/);
  }

  get view(): Locator {
    return this.page.getByRole('tabpanel');
  }

  rows(table: string): Locator {
    return this.page.getByRole('grid', { name: table }).locator('tbody tr');
  }

  row(table: string, name: string): Locator {
    return this.rows(table).filter({ has: this.page.getByText(name, { exact: true }) });
  }

  async choose(opener: Locator, name: string, content: string | Buffer): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), opener.click()]);
    await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
  }

  /** Imports a good file, and waits until it is on show. */
  async import(name: string, content: string | Buffer): Promise<void> {
    await this.choose(this.button('Import'), `${name}.json`, content);
    await expect(this.history).toHaveText(name);
  }

  async download(act: () => Promise<void>): Promise<{ name: string; text: string }> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), act()]);
    return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
  }

  async expectAccessible(): Promise<void> {
    const { violations } = await new AxeBuilder({ page: this.page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
    expect(found).toEqual([]);
  }
}

export const test = base.extend<{ panel: Panel }, { site: TestServer; sharedContext: BrowserContext }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serveSite();
      await use(site);
      await site.close();
    },
    { scope: 'worker' },
  ],
  // One tab for all tests, wiped between them: a new one has to start a process and compile the panel afresh.
  sharedContext: [
    async ({ browser }, use) => {
      const context = await browser.newContext();
      context.setDefaultTimeout(10_000);
      await use(context);
      await context.close();
    },
    { scope: 'worker' },
  ],
  page: async ({ sharedContext, site }, use) => {
    const page = sharedContext.pages()[0] ?? (await sharedContext.newPage());
    site.routes['/blank'] = '<title>Blank</title>';
    await page.goto(`${site.url}blank`);
    await page.evaluate(() => {
      localStorage.clear();
      return new Promise((deleted) =>
        indexedDB.deleteDatabase('render-profiler').addEventListener('success', deleted),
      );
    });
    await page.setViewportSize(BOTTOM);
    await page.emulateMedia({ colorScheme: 'light' });
    await page.mouse.move(0, 0);
    await use(page);
  },
  panel: async ({ page, site }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(new Panel(page, site));
    await page.removeAllListeners('pageerror', { behavior: 'wait' });
    expect(errors).toEqual([]);
  },
});

export { expect };
