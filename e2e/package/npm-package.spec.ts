import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { publint } from 'publint';
import { expectRefusal, ROOT, start } from '../cli/run-cli.ts';
import { serveApp } from '../support/serve.ts';
import { addPackages, installPacked } from './install.ts';

const ENTRIES = ['', '/playwright', '/monitor', '/css', '/postcss'].map((path) => `render-profiler${path}`);

let project: string;
let installed: string;

const write = (name: string, text: string) => writeFileSync(join(project, name), text);
const node = (args: string[], env?: NodeJS.ProcessEnv) =>
  start(process.execPath, args, { cwd: project, env }).done;

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'empty-project-'));
  installed = installPacked(project);
});
test.afterAll(() => rmSync(project, { recursive: true }));

test('publint finds nothing to mend', async () => {
  expect((await publint({ pkgDir: installed, pack: false, level: 'warning' })).messages).toEqual([]);
});

test('with no Playwright, every entry point imports and `record` says what it needs', async () => {
  write('imports.js', ENTRIES.map((entry) => `import '${entry}';`).join('\n'));
  expect(await node(['imports.js'])).toEqual({ status: 0, stdout: '', stderr: '' });

  const env = {
    RENDER_PROFILER_NO_INSTALL: '1',
    HOME: project,
    XDG_CACHE_HOME: project,
    LOCALAPPDATA: project,
  };
  const chromium = test.info().project.use.launchOptions?.executablePath;
  const args = [join(installed, 'dist/lib/cli.js'), 'record', 'file:///nothing.html', '--out=app.json'];
  expectRefusal(
    await node(args, { ...env, RENDER_PROFILER_CHROMIUM: chromium }),
    /npm install --save-dev playwright-core/,
  );
});

test.describe('with Playwright Test', () => {
  test.beforeAll(() => addPackages(project, ['@playwright/test', '@types/node', 'postcss']));

  test('every entry point has its types', async () => {
    write(
      'types.ts',
      `import { buildReport } from 'render-profiler';
      import * as css from 'render-profiler/css';
      import { createMonitor } from 'render-profiler/monitor';
      import { expect, test } from 'render-profiler/playwright';
      import plugin from 'render-profiler/postcss';
      test('types', async ({ renderProfiler }) => {
        const session = await renderProfiler.record(() => {});
        expect(session).toMeetBudgets({ components: { Row: { renders: 0 } } });
        // @ts-expect-error
        expect(session).toMeetBudgets({ components: { Row: { renders: 'none' } } });
        // @ts-expect-error
        buildReport(session).commits.length;
      });
      // @ts-expect-error
      createMonitor({ sampleRate: 'all' });
      // @ts-expect-error
      css.missing;
      // @ts-expect-error
      plugin.missing;`,
    );
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node', 'types.ts'];
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    expect(await node([tsc, ...flags])).toMatchObject({ status: 0, stdout: '' });
  });

  test('a failing test has its session attached, and a passing one has not', async () => {
    const app = await serveApp({ entry: 'e2e/cli/app.tsx' });
    const { launchOptions } = test.info().project.use;
    write(
      'playwright.config.js',
      `export default ${JSON.stringify({ use: { launchOptions, baseURL: app.url } })};`,
    );
    write(
      'search.spec.js',
      `import { expect, test } from 'render-profiler/playwright';
      test.beforeEach(({ page }) => page.goto('/'));
      for (const renders of [20, 0]) test('at most ' + renders, async ({ page, renderProfiler }) => {
        await page.getByRole('searchbox').waitFor();
        const session = await renderProfiler.record(() => page.getByRole('searchbox').fill('a'));
        expect(session).toMeetBudgets({ components: { Row: { renders, selfTime: 1e6 } } });
      });`,
    );
    const runner = join(project, 'node_modules/@playwright/test/cli.js');
    await node([runner, 'test', '--reporter=json'], { PLAYWRIGHT_JSON_OUTPUT_FILE: 'results.json' });
    await app.close();

    const { suites } = JSON.parse(readFileSync(join(project, 'results.json'), 'utf8'));
    const [passed, failed] = [0, 1].map((index) => suites[0].specs[index].tests[0].results[0]);
    expect(passed).toMatchObject({ status: 'passed', attachments: [] });
    expect(passed.annotations).toMatchObject([
      { type: 'warning', description: expect.stringContaining('development build') },
    ]);
    expect(failed.error.message).toMatch(/Row[\s\S]*onPick/);
    const { path } = failed.attachments.find(({ name }: { name: string }) => name.endsWith('.session.json'));
    expect((await node([join(installed, 'dist/lib/cli.js'), 'report', path])).stdout).toMatch(/^Row +20 /m);
  });
});
