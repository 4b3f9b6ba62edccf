import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { serve, serveApp, type TestServer } from '../support/serve.ts';
import { expectRefusal, test } from './run-cli.ts';

const TYPE = "await page.getByRole('searchbox').fill('a');";
const steps = (body: string) => `import fs from 'node:fs';\nexport default async (page) => {\n${body}\n};`;
const named = (name: string) => (row: { name: string }) => row.name === name;

let app: TestServer;
test.beforeAll(async () => {
  app = await serveApp({ entry: 'e2e/cli/app.tsx', build: 'profiling', minify: true, sourcemap: true });
});
test.afterAll(() => app.close());

test("the report of a recording equals the app's own log", async ({ cli }) => {
  const cookie = { name: 'user', value: 'tester', url: app.url };
  await cli.write('login.json', JSON.stringify({ cookies: [cookie], origins: [] }));
  await cli.write(
    'steps.mjs',
    steps(`${TYPE}
      const seen = await page.evaluate(() => ({ ...log, width: innerWidth, cookie: document.cookie }));
      fs.writeFileSync('seen.json', JSON.stringify(seen));`),
  );
  const options = ['--steps=steps.mjs', '--storage-state=login.json', '--viewport=700x500'];
  const recorded = await cli.run('record', `${app.url}?token=secret`, '--out=new/app.json', ...options);
  expect(recorded).toEqual({ status: 0, stdout: '', stderr: 'Wrote 2 commits in 1 run to new/app.json.\n' });

  const seen = JSON.parse(readFileSync(join(cli.folder, 'seen.json'), 'utf8'));
  expect(seen).toMatchObject({ width: 700, cookie: 'user=tester', rowRenders: 40 });
  const report = await cli.json('report', 'new/app.json');
  expect(report.profilers).toMatchObject([{ id: 'search', count: 2, renders: seen.onRender }]);
  expect(report.components.find(named('Row'))).toMatchObject({
    renders: seen.rowRenders,
    causes: { mount: 20, props: 20 },
    place: expect.stringMatching(/app\.tsx:9$/),
  });
  expect(report.handlers).toMatchObject([{ component: 'Search', prop: 'onChange', count: 1 }]);
  expect(report.timings.find(named('Result_Render'))).toMatchObject({ source: 'css' });
  expect(report.findings[0]).toMatchObject({ kind: 'unstable-prop', prop: 'onPick', renders: 20 });
  expect(readFileSync(join(cli.folder, 'new/app.json'), 'utf8')).not.toMatch(/secret|tester/);
  const { stdout } = await cli.run('report', 'new/app.json');
  expect(stdout).toContain('Result_Render: 1 of 1 went over its budget of 0.01 ms.');
  expect(stdout).toMatch(/^Row +40 +20 +[\d.]+ ms +mount 20, props 20$/m);
});

test('two URLs take turns, after a warm-up that is not kept', async ({ cli }) => {
  const visits: string[] = [];
  app.routes['/turn'] = (request, response) => {
    visits.push(request.url?.at(-1) ?? '');
    response.end(app.routes['/']);
  };
  const options = ['--runs=2', '--settle=0', '--cpu-throttle=2', '--no-source-maps', '--save=runs'];
  const comparison = await cli.json('compare', `${app.url}turn?A`, `${app.url}turn?B`, ...options);
  expect(visits.join('')).toBe('ABBAAB');
  expect(comparison).toMatchObject({ runs: { base: 2, head: 2 }, paired: true, regressed: false });
  expect(await cli.json('compare', 'runs/base.session.json', 'runs/head.session.json')).toEqual(comparison);
});

test('Ctrl-C keeps what was recorded', async ({ cli }) => {
  await cli.write('steps.mjs', steps(`${TYPE} console.log('typed'); await new Promise(() => {});`));
  const { child, output, done } = cli.start(['record', app.url, '--out=app.json', '--steps=steps.mjs']);
  await expect.poll(() => output.stdout, { timeout: 60_000 }).toContain('typed');
  child.kill('SIGINT');
  expect((await done).status).toBe(130);
  const report = await cli.json('report', 'app.json');
  expect(report.commits).toBe(2);
  expect(report.warnings.join()).toContain('interrupted');
});

test('a failed step is named by its line, and what was recorded is kept apart', async ({ cli }) => {
  await cli.write('steps.mjs', steps("throw new Error('No such product');"));
  const outcome = await cli.run('record', app.url, '--out=app.json', '--steps=steps.mjs');
  expectRefusal(outcome, /steps\.mjs:3: No such product.*app\.partial\.json/);
  expect(existsSync(join(cli.folder, 'app.json'))).toBe(false);
  expect((await cli.json('report', 'app.partial.json')).commits).toBe(1);
});

test('says when the page has no React, and when its server is down', async ({ cli }) => {
  const plain = await serve({ '/': '<p>Plain</p>' });
  const outcome = await cli.run('record', plain.url, '--out=app.json', '--settle=0');
  await plain.close();
  expectRefusal(outcome, /No React/);
  expectRefusal(await cli.run('record', plain.url, '--out=app.json'), /Is the server running\?/);
  expect(existsSync(join(cli.folder, 'app.json'))).toBe(false);
});
