import { readdirSync, readFileSync } from 'node:fs';
import type { ReactBuild } from '../support/bundle-app.ts';
import { type Route, serveApp, type TestServer } from '../support/serve.ts';
import { click, drag, element, type, type UserPage, until } from './user.ts';

/** An app that we did not write, and what a person does in it. Every step waits for its effect. */
export interface OutsideApp {
  name: string;
  serve(build?: ReactBuild): Promise<TestServer>;
  ready(page: UserPage): Promise<unknown>;
  steps(page: UserPage): Promise<void>;
  /** Some of those that the steps render, and that keep their names in every build. */
  components: string[];
}

/** Keeps every request on the app's own server, in any browser. */
const headers = { 'content-security-policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:" };

function excalidrawFonts(): Record<string, Route> {
  const routes: Record<string, Route> = {};
  for (const family of ['Assistant', 'Excalifont']) {
    const folder = new URL(`fonts/${family}/`, import.meta.resolve('@excalidraw/excalidraw'));
    for (const file of readdirSync(folder)) {
      routes[`/fonts/${family}/${file}`] = { body: readFileSync(new URL(file, folder)) };
    }
  }
  return routes;
}

export const excalidraw: OutsideApp = {
  name: 'excalidraw',
  serve: (build) =>
    serveApp(
      {
        entry: 'e2e/outside/apps/excalidraw.tsx',
        build,
        sourcemap: true,
        external: ['@excalidraw/mermaid-to-excalidraw'],
      },
      { headers, routes: excalidrawFonts() },
    ),
  ready: (page) => until(page, `${element('canvas.interactive')} && !whiteboard.getAppState().isLoading`),
  async steps(page) {
    await click(page, '[data-testid="toolbar-rectangle"]');
    await drag(page, [320, 130], [420, 190]);
    await page.keyboard.press('o');
    await drag(page, [470, 130], [570, 190]);
    await page.keyboard.press('Enter');
    await until(page, `document.activeElement === ${element('textarea')}`);
    await type(page, 'kiln');
    await page.keyboard.press('Escape');
    await until(
      page,
      `whiteboard.getSceneElements().map((e) => e.text ?? e.type) + '' === 'rectangle,ellipse,kiln'`,
    );
  },
  components: ['ToolButton', 'DefaultSidebarTrigger'],
};

const cell = (row: number, field: string) => `[data-rowindex="${row}"] [data-field="${field}"]`;

export const dataGrid: OutsideApp = {
  name: 'data-grid',
  serve: (build) =>
    serveApp({ entry: 'e2e/outside/apps/data-grid.tsx', build, sourcemap: true }, { headers }),
  ready: (page) => until(page, element(cell(0, 'item'))),
  async steps(page) {
    await click(page, '[role="columnheader"][data-field="quantity"]');
    await until(page, `${element(cell(1, 'quantity'))}?.textContent === '0'`);
    await click(page, cell(1, 'item'));
    await page.keyboard.press('Enter');
    await until(page, `document.activeElement === ${element(`${cell(1, 'item')} input`)}`);
    await type(page, 'gle');
    await page.keyboard.press('Enter');
    await until(page, `${element(cell(1, 'item'))}.textContent.endsWith('gle')`);
    await page.mouse.wheel(0, 900);
    await until(page, element(cell(20, 'item')));
  },
  components: ['GridRow', 'GridCell'],
};
