import { expect, test } from './support/panel.ts';
import { frameChunk, sessionOf, shopChunk } from './support/written-sessions.ts';

test.beforeEach(({ panel }) => panel.open(sessionOf([shopChunk(), frameChunk()])));

test('the brushed range drives every view', async ({ panel, page }) => {
  // The recording lasts 1,400 ms, and the shop commits at each 100 ms up to 1,000.
  const brush = async (from: number, to: number) => {
    const { x, y, width } = await page
      .getByRole('region', { name: 'Overview' })
      .evaluate((strip) => strip.getBoundingClientRect().toJSON());
    await page.mouse.move(x + (width * from) / 1400, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + (width * to) / 1400, y + 20, { steps: 2 });
    await page.mouse.up();
  };
  await brush(550, 850);
  await expect(panel.view).toContainText('33 renders in 3 commits');
  await page.keyboard.press('2');
  await expect(panel.view).toContainText('1 of 3');
  await page.keyboard.press('3');
  await expect(panel.row('Profilers', 'list').locator('td').nth(1)).toHaveText('3');
  await page.keyboard.press('4');
  await expect(panel.row('Components', 'Row').locator('td').nth(1)).toHaveText('30');
  await page.keyboard.press('5');
  await expect(panel.view).toContainText('Saves 30 renders');

  await page.keyboard.press('Escape');
  await expect(panel.view).toContainText('Saves 90 renders');
  await brush(1030, 1080);
  await panel.tab('Components').click();
  await panel.button('Show everything').click();
  await expect(panel.rows('Components')).toHaveCount(4);
});

test('the search and the selection carry across views', async ({ panel, page }) => {
  await page.keyboard.press('Control+f');
  await page.keyboard.type('P');
  const matches = page.getByRole('status', { name: 'Matches' });
  await expect(matches).toHaveText('2 components, 2 renders');
  await page.keyboard.press('Enter');
  await expect(matches).toContainText('1 of 2');
  await expect(
    page.getByRole('region', { name: 'Details' }).getByRole('heading', { name: 'Pay' }),
  ).toBeVisible();

  await panel.tab('Components').click();
  await expect(panel.rows('Components')).toHaveText([/^Pay/, /^App/]);
  await expect(panel.row('Components', 'Pay')).toHaveAttribute('aria-selected', 'true');
  await panel.tab('Profilers').click();
  await expect(panel.row('Profilers', 'list')).toHaveClass('unmatched');
  await expect(panel.row('Profilers', 'shop')).not.toHaveClass('unmatched');

  await page.getByRole('searchbox').fill('.*');
  await panel.tab('Components').click();
  await panel.button('Show all components').click();
  await expect(page.getByRole('searchbox')).toHaveValue('');
});

test('commits are filtered by duration, root and frame', async ({ panel, page }) => {
  await panel.tab('Commits').click();
  await expect(panel.view).toContainText('1 of 11');
  const filter = panel.button('Filter commits');
  await filter.click();
  await page.getByLabel('Rendered for at least').fill('12.5');
  await expect(filter).toHaveText('1 of 11');
  await page.getByLabel('Rendered for at least').fill('0');
  await page.getByRole('combobox', { name: 'Root' }).selectOption('#shop');
  await expect(filter).toHaveText('10 of 11');
  await page.getByRole('combobox', { name: 'Page or frame' }).selectOption('checkout');
  await expect(filter).toHaveText('0 of 11');
  await page.keyboard.press('Escape');
  await panel.button('Remove #shop').click();
  await expect(panel.view).toContainText(/1 of 1(?!\d).*Pay/);

  await panel.button('Remove checkout').click();
  await page.keyboard.press('Control+ArrowRight');
  await page.keyboard.press('Control+ArrowRight');
  await page.keyboard.press('Control+ArrowLeft');
  await expect(panel.view).toContainText('2 of 11');
});
