import { expect, test } from './support/panel.ts';
import { sessionOf, shopChunk, widgetsChunk } from './support/written-sessions.ts';

test('totals each component, and explains the selected one', async ({ panel, page }) => {
  await panel.open(sessionOf([shopChunk()]));
  await panel.tab('Components').click();
  const row = panel.row('Components', 'Row');
  await expect(row.locator('td')).toHaveText([
    'Rowmemo',
    '100',
    '10',
    '90',
    '100',
    '100',
    'Props 90, Mount 10',
  ]);
  await row.click();

  const pane = page.getByRole('region', { name: 'Component details' });
  await expect(pane).toContainText(/onPick is a new function.*avoidable\s*90 renders/);
  await expect(pane).toContainText('Instances (10)');
  await expect(pane.locator('.recharts-bar rect')).toHaveCount(10);
  await pane.getByRole('button', { name: 'List', exact: true }).click();
  await expect(panel.row('Components', 'List')).toHaveAttribute('aria-selected', 'true');
  await expect(pane).toContainText(/Rendered by\s*App\s*10 renders\s*It renders\s*Row\s*100 renders/);
  await expect(pane).toContainText(/onClick\s*1 call, 60 ms/);

  await pane.locator('.recharts-bar rect').nth(6).click();
  await expect(panel.view).toContainText('7 of 10');
  await panel.tab('Components').click();
  await expect(panel.row('Components', 'List')).toHaveAttribute('aria-selected', 'true');
});

test('sorts 3,000 components, mounts only those in sight, and works by keyboard', async ({ panel, page }) => {
  await panel.open(sessionOf([widgetsChunk(3000)]));
  await panel.tab('Components').click();
  const rows = panel.rows('Components');
  const firstName = rows.first().locator('td').first();
  await expect(firstName).toHaveText('Widget3000');
  expect(await rows.count()).toBeLessThan(30);

  await panel.button('Component').click();
  await expect(page.getByRole('columnheader', { name: 'Component' })).toHaveAttribute(
    'aria-sort',
    'ascending',
  );
  await expect(firstName).toHaveText('Widget1');

  await page.getByRole('grid').focus();
  const selected = page.getByRole('row', { selected: true });
  for (const [key, name] of [
    ['ArrowDown', 'Widget1'],
    ['ArrowDown', 'Widget2'],
    ['End', 'Widget3000'],
    ['ArrowUp', 'Widget2999'],
    ['Home', 'Widget1'],
  ]) {
    await page.keyboard.press(key);
    await expect(selected.locator('td').first()).toHaveText(name);
    await expect(selected).toBeInViewport({ ratio: 0.9 });
  }
  await page.keyboard.press('Escape');
  await expect(selected).toBeHidden();
});
