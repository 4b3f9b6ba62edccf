import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { serveDemo } from '../../demo/serve.ts';
import { buildReport } from '../../src/analysis/report.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import { serveNext } from '../pages/next-server.ts';

/** The built library, as the files of an installed package. */
function installedPackage() {
  const root = new URL('../../', import.meta.url);
  const scripts = readdirSync(new URL('dist/lib', root)).filter((name) => name.endsWith('.js'));
  const paths = ['package.json', ...scripts.map((name) => `dist/lib/${name}`)];
  return Object.fromEntries(
    paths.map((path) => [`node_modules/render-profiler/${path}`, readFileSync(new URL(path, root), 'utf8')]),
  );
}

test("the demo reports from Vite's production build, with the alias to React's profiling build", async ({
  page,
  request,
}) => {
  const server = await serveDemo({ build: 'profiling' });
  try {
    await page.goto(server.url);
    await page.getByRole('searchbox').fill('a');
    await page.goto('about:blank');
    await expect
      .poll(async () => {
        const lines = await (await request.get(`${server.url}api/metrics`)).text();
        return (
          lines && buildReport(await readRecording(lines)).profilers.find(({ phases }) => phases.update > 0)
        );
      })
      .toMatchObject({ phases: { mount: 1 } });
  } finally {
    await server.close();
  }
});

test('a Next.js app reports from `next build --profile`, and renders on the server', async ({ page }) => {
  const server = await serveNext(new URL('apps/next', import.meta.url), {
    build: 'profiling',
    files: installedPackage(),
  });
  try {
    const posted = page.waitForRequest('**/api/metrics');
    const response = await page.goto(server.url);
    expect(await response.text()).toContain('<h1>Shop</h1>');
    expect((await posted).postDataJSON().samples[0]).toMatchObject({ id: 'Page', weight: 1 });
  } finally {
    await server.close();
  }
});
