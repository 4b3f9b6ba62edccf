import { expect, test } from './support/panel.ts';
import { sessionOf, shopChunk } from './support/written-sessions.ts';

test('findings come costliest first, follow the thresholds, and lead to their cause', async ({
  panel,
  page,
}) => {
  await panel.open(sessionOf([shopChunk({ profilers: false })]));
  await panel.tab('Findings').click();
  const findings = panel.view.getByRole('listitem');
  await expect(panel.tab('Findings')).toHaveText('Findings 2');
  await expect(findings).toHaveText([
    /Unstable prop.*90 renders and 90 ms.*Row.*onPick.*List.*row\.tsx:7/,
    /Slow handler.*onClick in List took 60 ms/,
  ]);

  await panel.button('Show the slowest call').click();
  await expect(panel.tab('Timeline')).toHaveAttribute('aria-selected', 'true');
  await expect(
    page.getByRole('region', { name: 'Details' }).getByRole('heading', { name: 'onClick' }),
  ).toBeVisible();

  await panel.tab('Findings').click();
  await panel.button('Show 9 commits').click();
  await expect(panel.view).toContainText('1 of 9');
  await panel.button('Remove Unstable prop: Row').click();
  await expect(panel.view).toContainText('2 of 10');

  await panel.import('fixed', sessionOf([shopChunk({ fixed: true, profilers: false })]));
  await panel.tab('Findings').click();
  await expect(findings).toHaveCount(1);
  await panel.button('Settings').click();
  await page.getByLabel('A handler is slow over').fill('70');
  await expect(panel.view).toContainText(/No findings.*70 ms for a handler/);
  await expect(panel.tab('Findings')).toHaveText('Findings');
});
