import { join } from 'node:path';
import { expect } from '@playwright/test';
import { ROOT, test } from '../cli/run-cli.ts';
import { demoUrl } from './demo-site.ts';

test("the demo's budgets fail with the fix off and pass with it on", async ({ cli }) => {
  async function check(query: string) {
    const steps = join(ROOT, 'demo/steps.mjs');
    const recorded = await cli.run(
      'record',
      (await demoUrl('profiling')) + query,
      '--steps',
      steps,
      '--out=demo.json',
    );
    expect(recorded.status, recorded.stderr).toBe(0);
    return cli.run('check', 'demo.json', '--budgets', join(ROOT, 'demo/budgets.json'));
  }
  expect(await check('')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/ActionButton.*500.*onAction/s),
  });
  expect(await check('?fixed')).toMatchObject({ status: 0 });
});

test('the shop reports through the monitor', async ({ page, cli }) => {
  const url = await demoUrl('profiling');
  await page.goto(url);
  await page.getByRole('button', { name: 'Add Cobalt vase' }).click();
  await page.getByText('1 × Cobalt vase').waitFor();
  await page.goto('about:blank');
  await expect(async () => {
    await cli.write('batches.jsonl', await (await fetch(`${url}api/metrics`)).text());
    const { profilers } = await cli.json('report', 'batches.jsonl');
    expect(profilers.map(({ id }: { id: string }) => id)).toEqual(
      expect.arrayContaining(['Store', 'ProductList', 'Cart']),
    );
  }).toPass({ timeout: 15_000 });
});
