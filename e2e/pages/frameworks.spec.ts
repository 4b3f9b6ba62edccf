import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { copyApp } from './copy-app.ts';
import { serveNext } from './next-server.ts';
import { complaintsOf, component, recordFromLoad } from './recorded-page.ts';

test('Fast Refresh under Vite keeps working while recording', async ({ page }) => {
  const root = await copyApp(new URL('apps/vite', import.meta.url));
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(root, '.vite'),
    plugins: [react()],
    server: { host: '127.0.0.1', port: 0 },
    optimizeDeps: { include: ['react-dom/client'] },
  });
  try {
    await vite.listen();
    const complaints = complaintsOf(page);
    const stop = await recordFromLoad(page);
    await page.goto(String(vite.resolvedUrls?.local[0]));
    const button = page.getByRole('button');
    await button.click();
    await expect(button).toHaveText('Before 1');

    const file = join(root, 'src/counter.jsx');
    await writeFile(file, (await readFile(file, 'utf8')).replace('Before', 'After'));
    await expect(button).toHaveText('After 1');
    await button.click();
    await expect(button).toHaveText('After 2');
    const report = await stop();

    expect(complaints).toEqual([]);
    expect(report.commits).toBe(4);
    const counters = report.components.filter(({ name }) => name === 'Counter');
    expect(counters.map(({ renders }) => renders)).toEqual([2, 2]);
    expect(counters.find(({ mounts }) => mounts === 0)?.place).toBe('src/counter.jsx:5');
    expect(component(report, 'Total')).toMatchObject({ place: 'src/counter.jsx:3' });
    expect(report.findings.filter(({ kind }) => !kind.startsWith('slow'))).toEqual([]);
  } finally {
    await vite.close();
    await rm(root, { recursive: true, force: true, maxRetries: 3 });
  }
});

test('a Next.js App Router page is recorded through hydration and navigation', async ({ page }) => {
  const next = await serveNext(new URL('apps/next', import.meta.url), { build: 'development' });
  try {
    const complaints = complaintsOf(page);
    const stop = await recordFromLoad(page);
    await page.goto(next.url);
    await expect(page).toHaveTitle('Hydrated');
    await page.getByRole('button', { name: 'Add' }).click();
    await page.getByRole('link', { name: 'About' }).click();
    await expect(page.getByRole('heading')).toHaveText('A team of 3', { timeout: 30_000 });
    const report = await stop();

    expect(complaints).toEqual([]);
    expect(component(report, 'Counter')).toMatchObject({
      mounts: 1,
      causes: { state: 1 },
      place: expect.stringMatching(/app\/counter\.jsx:13$/),
    });
    expect(component(report, 'Team')).toMatchObject({
      place: expect.stringMatching(/about\/team\.jsx:3$/),
    });
    expect(report.handlers).toContainEqual(expect.objectContaining({ component: 'Counter', count: 1 }));
    const log = await page.evaluate<{ id: string }[]>('onRenderLog');
    const profiler = report.profilers.find(({ id }) => id === 'counter');
    expect(profiler?.renders).toMatchObject(log.map(({ id: _, ...call }) => call));
  } finally {
    await next.close();
  }
});
