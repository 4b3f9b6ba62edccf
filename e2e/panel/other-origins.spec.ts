import { readFileSync } from 'node:fs';
import { expect, test } from './support/panel.ts';

test('a React DevTools export shows what it lacks as missing', async ({ panel, page }) => {
  const sample = new URL('../../src/formats/react-devtools/samples/7.0.1.json', import.meta.url);
  const text = readFileSync(sample, 'utf8');
  await panel.open(text);
  const commits = JSON.parse(text).dataForRoots.flatMap((root) => root.commitData).length;
  await expect(page.getByText(new RegExp(`^${commits} commits.*From React DevTools`))).toBeVisible();
  await panel.tab('Profilers').click();
  await expect(panel.view).toContainText('React DevTools exports no Profiler ids');
  await expect(panel.view).toContainText('commitTime − startTime not recorded');
  await panel.tab('Components').click();
  // Label rendered once for its parent, and three times for props that may or may not have been equal.
  await expect(panel.row('Components', 'Label').locator('td').nth(3)).toHaveText('≥ 1');
});

test('the monitor’s batches open on weighted figures, and compare by tag', async ({ panel, page }) => {
  const batches = Array.from({ length: 12 }, (_, visit) => {
    const [variant, time] = visit % 2 ? ['new', 10] : ['old', 20];
    const sample = { id: 'Cart', phase: 'update', baseDuration: 30, weight: 10, tags: { variant } };
    const samples = [-1, 1].map((noise) => ({ ...sample, actualDuration: time + (noise * visit) / 10 }));
    return JSON.stringify({ batchId: `batch ${visit}`, visitId: `visit ${visit}`, samples });
  });
  await panel.open(batches.join('\n'));
  await expect(page.getByText('24 samples from 12 visits')).toBeVisible();
  await expect(panel.row('Profilers', 'Cart').locator('td')).toContainText(['Cart', '240', '15']);
  await expect(panel.view).toContainText('commitTime − startTime not recorded');
  await panel.tab('Components').click();
  await expect(panel.heading('This recording holds no component renders')).toBeVisible();
  await panel.tab('Findings').click();
  await panel.button('Show the chart').click();
  await expect(panel.view).toContainText('120 over');

  await panel.tab('Compare').click();
  await page.getByRole('combobox', { name: 'A', exact: true }).selectOption('old');
  await page.getByRole('combobox', { name: 'B', exact: true }).selectOption('new');
  await expect(panel.view).toContainText('Cart: 20 → 10 ms, 50% faster');
});
