import type { CssMeasureDetail } from '../../src/css-profile/entries.ts';
import { test as base, page } from '../extension/support/fixtures.ts';
import { bundleApp } from '../support/bundle-app.ts';
import type { Panel, Tab } from '../support/devtools/index.ts';
import type { Route } from '../support/serve.ts';

export type Measure = CssMeasureDetail & { name: string; startTime: number; duration: number };

/** A toggle and a profile for the class of that name, on one line. */
export const rule = (name: string, descriptors = '', selector = `.${name}`) =>
  `@toggle ${name} { activate-at: ${selector} } @profile ${name} { toggle-trigger: ${name}; ${descriptors} }`;

/** Runs the body of an async function in the page, which has the helpers of apps/runtime.js. */
export const run = <Result>(tab: Tab, body: string) => tab.evaluate<Result>(`(async () => { ${body} })()`);

type Open = (head: string, files?: Record<string, Route>) => Promise<{ tab: Tab; panel: Panel }>;

/** `open` loads a page with `render-profiler/css`, with its files in a folder that no other test has cached. */
export const test = base.extend<{ open: Open }>({
  open: async ({ inspect, site }, use) => {
    await use(async (head, files = {}) => {
      const folder = `/${crypto.randomUUID()}/`;
      const { js } = await bundleApp({ entry: 'e2e/css/apps/runtime.js' });
      const all = { ...files, '': page(`<script src="css.js"></script>${head}<body></body>`), 'css.js': js };
      for (const [name, route] of Object.entries(all)) site.routes[folder + name] = route;
      return inspect(folder);
    });
  },
});
