import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';
import renderProfiler from '../../src/css-profile/postcss.ts';
import { expect, inEachBrowser } from '../extension/support/fixtures.ts';
import { serve, type TestServer } from '../support/serve.ts';
import { run, test } from './pages.ts';

let site: TestServer;
test.beforeAll(async () => {
  const { output } = (await build({
    root: fileURLToPath(new URL('apps/vite', import.meta.url)),
    configFile: false,
    logLevel: 'error',
    css: { postcss: { plugins: [renderProfiler()] } },
    build: { write: false },
  })) as Rolldown.RolldownOutput;
  const files = output.map((file) => [
    `/${file.fileName}`,
    { body: file.type === 'chunk' ? file.code : file.source },
  ]);
  // The page may not fetch its sheet, so the rules can only come from the CSSOM.
  site = await serve(Object.fromEntries(files), { 'content-security-policy': "connect-src 'none'" });
});
test.afterAll(() => site.close());

inEachBrowser(() => {
  test('compiled rules survive CSS Modules and a Vite production build, and style nothing', async ({
    inspect,
  }) => {
    const { tab } = await inspect(`${site.url}index.html`);
    const result = await run(
      tab,
      `const cards = ['card', styles.card, styles.card, styles.card + ' ' + styles.wide].map(
        (name, n) => add(n ? '<p class="' + name + '">a</p>' : '<div class="' + name + '">a</div>'));
      await painted();
      const custom = [...getComputedStyle(cards[1])].filter((name) => name.startsWith('--'));
      return { measures: measures(), custom, warnings };`,
    );
    const measure = { name: 'Card_Render', budget: 500, shared: 2 };
    expect(result).toMatchObject({ measures: [measure, measure], custom: [], warnings: [] });
  });
});
