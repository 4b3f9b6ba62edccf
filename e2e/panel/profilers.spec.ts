import { expect, test } from './support/panel.ts';
import { sessionOf, shopChunk } from './support/written-sessions.ts';

test('charts each Profiler by phase, with its figures, nesting and trend', async ({ panel, page }) => {
  await panel.open(sessionOf([shopChunk()]));
  await panel.tab('Profilers').click();
  const list = panel.row('Profilers', 'list');
  await list.click();
  // Of 9 × 40 ms of base time, the updates spent 4 × 10 + 5 × 20 ms.
  await expect(list.locator('td')).toHaveText(['listdegrading', '10', '15', '10', '20', '10', '20', '61%']);
  await expect(list.getByRole('img', { name: 'Inside shop' })).toBeVisible();
  await expect(panel.row('Profilers', 'shop')).not.toContainText('degrading');

  const chart = page.getByRole('region', { name: 'Charts' });
  await expect(chart).toContainText('Saved by memoisation 220 ms (61%)');
  await expect(chart).toContainText('commitTime − startTime mean 16 ms, max 21 ms');
  for (const [phase, count] of Object.entries({ mount: 1, update: 8, 'nested-update': 1 })) {
    await expect(chart.locator(`.point.${phase}`)).toHaveCount(count);
  }

  await expect(chart).toContainText('5 over');
  await page.getByLabel('Threshold').fill('9.5');
  await expect(chart).toContainText('10 over');
  await expect(chart.locator('.recharts-reference-line line')).toHaveAttribute('y', '9.5');
});

test('a point leads to its commit, by mouse and by keyboard', async ({ panel, page }) => {
  await panel.open(sessionOf([shopChunk()]));
  await panel.tab('Profilers').click();
  await panel.row('Profilers', 'list').click();
  await page.locator('.point.nested-update').click();
  await expect(panel.view).toContainText('4 of 10');

  await panel.tab('Profilers').click();
  await page.getByRole('application', { name: 'Renders of list' }).focus();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByText('Update at 200 ms')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(panel.view).toContainText('2 of 10');
});

test('with no Profiler it says how to add one, and charts the root', async ({ panel, page }) => {
  await panel.open(sessionOf([shopChunk({ profilers: false })]));
  await panel.tab('Profilers').click();
  await expect(panel.view).toContainText('<Profiler id=');
  await expect(panel.row('Profilers', '#shop').locator('td').nth(4)).toHaveText('13');
  await expect(page.locator('.point')).toHaveCount(10);
});

test('a @profile rule gets a bar for each element, its budget, and who shared the frame', async ({
  panel,
  page,
}) => {
  await panel.open(sessionOf([shopChunk()]));
  await panel.tab('Profilers').click();
  await expect(panel.row('Profilers', 'load')).toContainText('50');
  await panel.row('Profilers', 'Heavy').click();
  const chart = page.getByRole('region', { name: 'Charts' });
  await expect(chart).toContainText('3 over the budget of 16 ms');
  await expect(chart).toContainText('shared by up to 3 elements');
  const styleBars = chart.locator('.recharts-bar').nth(1).locator('rect');
  await expect(styleBars).toHaveCount(3);
  await styleBars.last().hover();
  await expect(chart).toContainText('Style and layout 27 ms');
  await styleBars.last().click();
  await expect(panel.tab('Timeline')).toHaveAttribute('aria-selected', 'true');
  await expect(panel.view.getByRole('heading', { name: 'Heavy' })).toBeVisible();
});
