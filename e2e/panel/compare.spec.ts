import { expect, test } from './support/panel.ts';
import { sessionOf, shopChunk } from './support/written-sessions.ts';

test('one run a side gets a verdict on counts and findings, and none on time', async ({ panel, page }) => {
  await panel.open(sessionOf([shopChunk({ fixed: true })]));
  await panel.tab('Compare').click();
  await expect(panel.heading('There is nothing to compare with yet')).toBeVisible();
  await panel.choose(panel.button('Compare with a file'), 'old.json', sessionOf([shopChunk()]));

  const cells = panel.row('Comparison', 'Row').locator('td');
  const summary = page.getByRole('region', { name: 'Summary' });
  await expect(cells).toHaveText(['Row', 'better', '100 → 10 renders', '100 → 10', '−90%']);
  await expect(summary).toContainText(/Findings that went away\s*Unstable prop Row/);
  await panel.button('Swap sides').click();
  await expect(cells.nth(1)).toHaveText('worse');
  await expect(summary).toContainText(/Findings that appeared\s*Unstable prop Row/);

  await page.getByRole('combobox', { name: 'Compare' }).selectOption('Two timings');
  await expect(summary).toContainText('Heavy → Light: 30 → 10 ms');
});

test('repeated runs get a verdict on time, with an interval', async ({ panel, page }) => {
  const runsOf = (rowMs: number) =>
    sessionOf(
      [1, 1.02, 0.98, 1.01, 0.99].map((noise, run) => ({
        ...shopChunk({ rowMs: rowMs * noise }),
        run: run || undefined,
      })),
    );
  await panel.open();
  await panel.import('before', runsOf(0.4));
  await panel.import('after', runsOf(0.26));
  await panel.tab('Compare').click();
  await panel.row('Comparison', 'Row').click();
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText(
    /5 runs a side.*Row: 40 → 26 ms, 35% faster \(95% interval −3\d% to −3\d%\)/,
  );
  await expect(panel.row('Comparison', 'List')).toContainText('same');
});
