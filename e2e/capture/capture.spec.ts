import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { median } from 'simple-statistics';
import { callsOf, rendersOf } from '../../src/capture/testing/read-session.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import { bundleApp, type ReactBuild, type ReactVersion } from '../support/bundle-app.ts';
import { BROWSERS, type ExtensionBrowser, launch, type Tab } from '../support/devtools/index.ts';
import { serve, type TestServer } from '../support/serve.ts';

interface Log {
  calls: object[];
  renders: string[];
  spent: number[];
}

const VERSIONS: ReactVersion[] = ['16', '17', '18', '19'];
const BUILDS: ReactBuild[] = ['development', 'profiling', 'production'];

for (const name of BROWSERS) {
  test.describe(name, () => {
    let browser: ExtensionBrowser;
    let server: TestServer;
    let tab: Tab;
    let pages = 0;

    test.beforeAll(async () => {
      server = await serve({ '/': '<!doctype html>' });
      browser = await launch(name, { extensions: [] });
      tab = await browser.open(server.url);
    });
    test.afterAll(() => Promise.all([browser?.close(), server?.close()]));

    const recorder = () => `${readFileSync('dist/recorder.js', 'utf8')}\n;__RENDER_PROFILER__.start()`;
    const app = async (react: ReactVersion, build: ReactBuild) =>
      (await bundleApp({ entry: 'e2e/capture/app.ts', react, build })).js;

    async function open(...scripts: string[]): Promise<void> {
      const page = `/${pages++}`;
      for (const [index, script] of scripts.entries()) server.routes[`${page}-${index}.js`] = script;
      const tags = scripts.map((_, index) => `<script src="${page}-${index}.js"></script>`);
      server.routes[page] = `<!doctype html><body>${tags.join('')}`;
      await tab.goto(server.url + page.slice(1));
      await tab.waitFor((path) => location.pathname === path && 'runApp' in window, page);
    }

    async function runAndStop() {
      const log: Log = JSON.parse(await tab.evaluate<string>('runApp()'));
      const [session] = (await readRecording(await tab.evaluate<string>('__RENDER_PROFILER__.stop()'))).runs;
      return { log, session };
    }

    for (const react of VERSIONS) {
      test(`the recording equals the app's log on React ${react}`, async () => {
        for (const build of BUILDS) {
          await test.step(build, async () => {
            await open(recorder(), await app(react, build));
            const { log, session } = await runAndStop();
            const renders = rendersOf(session);
            expect(session.roots).toMatchObject([{ build }]);
            expect(renders.map((render) => render.name)).toEqual(log.renders);
            if (build !== 'production') expect(callsOf(session)).toEqual(log.calls);
            // Each render's time holds its own spinning, and little else.
            const extras = renders.map(({ self }, row) => self - log.spent[row]).filter(Number.isFinite);
            expect(extras.length).toBeGreaterThan(15);
            expect(Math.min(...extras)).toBeGreaterThan(-0.01);
            expect(median(extras)).toBeLessThan(1.01);
          });
        }
      });
    }

    for (const order of ['before', 'after']) {
      test(`React DevTools' backend, loaded ${order} the recorder, profiles beside it`, async () => {
        const { js } = await bundleApp({
          entry: 'bench/overhead/peers/react-devtools.js',
          build: 'production',
        });
        await open(
          ...(order === 'before' ? [js, recorder()] : [recorder(), js]),
          await app('19', 'profiling'),
        );
        await tab.evaluate('peer.start({ reasons: false })');
        const { log, session } = await runAndStop();
        expect(callsOf(session)).toEqual(log.calls);
        expect(await tab.evaluate('peer.stop()')).toMatchObject({ commits: session.commits.length });
      });
    }
  });
}
