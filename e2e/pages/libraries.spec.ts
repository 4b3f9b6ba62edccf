import { transformAsync } from '@babel/core';
import { expect, type Page, test } from '@playwright/test';
import type { Plugin } from 'rolldown';
import { bundleApp } from '../support/bundle-app.ts';
import { appRoutes, serve, serveApp, type TestServer } from '../support/serve.ts';
import { complaintsOf, component, recordFromLoad } from './recorded-page.ts';

let server: TestServer;
test.afterEach(() => server.close());

async function clickThrice(page: Page): Promise<void> {
  await page.goto(server.url);
  for (let click = 0; click < 3; click++) await page.getByRole('button').click();
}

test('MobX observables in props get no extra read, reaction or warning', async ({ page }) => {
  server = await serveApp({ entry: 'e2e/pages/apps/mobx.tsx' });
  const complaints = complaintsOf(page);
  await clickThrice(page);
  const unrecorded = { counts: await page.evaluate('report()'), complaints: complaints.splice(0) };

  const stop = await recordFromLoad(page);
  await clickThrice(page);
  const report = await stop();

  expect({ counts: await page.evaluate('report()'), complaints }).toEqual(unrecorded);
  expect(unrecorded.counts).toMatchObject({ renders: 4, observed: 0 });
  expect(component(report, 'Summary')).toMatchObject({ renders: 4, memo: true, causes: { props: 3 } });
  expect(component(report, 'Shop')).toMatchObject({ renders: 4, causes: { store: 3 } });
});

const reactCompiler: Plugin = {
  name: 'react-compiler',
  transform: {
    filter: { id: /compiled\.jsx$/ },
    async handler(code, filename) {
      const plugins = ['babel-plugin-react-compiler'];
      return (await transformAsync(code, { filename, plugins, parserOpts: { plugins: ['jsx'] } }))?.code;
    },
  },
};

test('what React Compiler built is marked, and gets no advice to memoise it', async ({ page }) => {
  server = await serveApp({ entry: 'e2e/pages/apps/compiled.jsx', plugins: [reactCompiler] });
  const stop = await recordFromLoad(page);
  await clickThrice(page);
  const report = await stop();

  expect(await page.evaluate('renders')).toEqual({ Compiled: 4, Plain: 4 });
  expect(component(report, 'Compiled')).toMatchObject({ renders: 4, compiled: true });
  expect(component(report, 'Plain')).toMatchObject({ renders: 4, compiled: false });
  const advised = report.findings.filter(({ kind }) => kind === 'missing-memo');
  expect(advised.map((finding) => finding.component)).toEqual(['Plain']);
});

test('@react-three/fiber is recorded beside react-dom', async ({ page }) => {
  server = await serveApp({ entry: 'e2e/pages/apps/three.tsx', build: 'profiling' });
  const stop = await recordFromLoad(page);
  await page.goto(server.url);
  for (const size of [1, 2, 3]) {
    if (size > 1) await page.getByRole('button').click();
    await expect(page).toHaveTitle(`Size ${size}`);
  }
  const report = await stop();

  expect(report.roots.map(({ rendererName }) => rendererName).sort()).toEqual([
    '@react-three/fiber',
    'react-dom',
  ]);
  expect(await page.evaluate('renders')).toEqual({ Cube: 3, Controls: 3 });
  expect(component(report, 'Cube')).toMatchObject({ renders: 3, causes: { mount: 1, props: 2 } });
  expect(component(report, 'Controls')).toMatchObject({ renders: 3, causes: { mount: 1, state: 2 } });
});

test.describe('a React that calls itself', () => {
  async function recordAs(page: Page, version: string) {
    const app = { entry: 'e2e/pages/apps/vite/src/main.jsx', build: 'profiling' } as const;
    const js = (await bundleApp(app)).js.replaceAll(/"19\.\d+\.\d+"/g, JSON.stringify(version));
    server = await serve({ ...(await appRoutes(app)), '/app.js': js });
    const complaints = complaintsOf(page);
    const stop = await recordFromLoad(page);
    await clickThrice(page);
    await expect(page.getByRole('status')).toHaveText('3');
    expect(complaints).toEqual([]);
    return stop();
  }

  test('newer than any that we know is recorded, with a warning', async ({ page }) => {
    const report = await recordAs(page, '27.0.0');
    expect(component(report, 'Counter')).toMatchObject({ renders: 4 });
    expect(report.warnings).toContainEqual(expect.stringContaining('27.0.0'));
  });

  test('experimental is recorded', async ({ page }) => {
    const report = await recordAs(page, '0.0.0-experimental-1234abcd-20261201');
    expect(component(report, 'Counter')).toMatchObject({ renders: 4, causes: { state: 3 } });
  });

  test('too old runs on, and is named as unsupported', async ({ page }) => {
    const report = await recordAs(page, '16.4.2');
    expect(report.commits).toBe(0);
    expect(report.warnings).toContainEqual(expect.stringContaining('16.4.2'));
  });
});
