import { expect, test } from './support/chart.ts';

test('a render says why, and its cause leads up to the keystroke and its latency', async ({
  chart,
  panel,
}) => {
  await chart.click('React', 160, 2);
  await expect(chart.details).toContainText(
    /Row, because onPick is a new function.*, made by List, whose .*changed, in onChange of input#query\./,
  );
  await expect(chart.details.locator('.badge')).toHaveText(['memo', 'avoidable']);
  await panel.expectAccessible();

  await chart.list('Follow the cause').last().getByRole('button').click();
  await expect(chart.announced).toContainText('Selected keydown');
  await expect(chart.list('Latency')).toHaveText([
    'Input delay8 ms',
    'Handlers22 ms',
    'Render40 ms',
    'Commit and effects10 ms',
    'Style, layout and paint15 ms',
    'Other work and waiting5 ms',
  ]);
  await expect(chart.list('Commits')).toHaveText([/Commit 1 · 3 renders/]);
  await chart.link('Use as the range').click();
  await chart.expectView(100, 200);
  await chart.link('List onChange').click();
  await expect(chart.details).toContainText(/onChange in List.*Part ofkeydown on input#query/);
});

test('a @profile measure and its commit lead to each other, on the canvas too', async ({ chart }) => {
  await chart.expectColour(['React', 624, -0.1], '--accent', false);
  await chart.click('@profile', 645);
  await expect(chart.details).toContainText('3 elements shared that frame');
  await expect(chart.list('Parts')).toHaveText([/4 ms/, /Style and layout20 ms/, /Paint6 ms/]);
  await chart.expectColour(['React', 624, -0.1], '--accent');
  await chart.link('Commit 3').click();
  await expect(chart.list('@profile measures')).toHaveText(['Photos30 ms']);
  await chart.link('Photos').click();
  await expect(chart.announced).toContainText('Selected Photos');
});

test('a searched component is underlined, and leads to its slowest render', async ({ chart, page }) => {
  await page.getByRole('searchbox').fill('dot');
  await chart.press('Enter');
  await expect(chart.details).toContainText('Renders40');
  await chart.expectColour(['React', 401, 2.8], '--accent');
  await chart.link('In Commit 2').click();
  await expect(chart.announced).toContainText('Selected Dot 0 ms');
  await chart.expectView(400, 400, 0.5);
});

test('a render leads to the next of the same instance', async ({ chart }) => {
  await chart.click('React', 135, 1);
  await expect(chart.details).toContainText('Render 1 of 2');
  await chart.link('Next').click();
  await expect(chart.announced).toContainText('Selected List 0 ms');
  await expect(chart.details).toContainText('Render 2 of 2');
});

test('Commits steps through commits, as a flame graph or ranked, with their Profilers', async ({
  chart,
  panel,
  page,
}) => {
  await panel.tab('Commits').click();
  const strip = page.getByRole('slider', { name: 'Commit', exact: true });
  await expect(chart.list('Profilers in this commit')).toHaveText([
    /^shop update40 ms · base 45 ms/,
    /^list/,
  ]);
  const { width = 0 } = (await chart.canvas.boundingBox()) ?? {};
  // List's 40 ms fill the width, and its Rows take the first 12 and the next 18.
  await chart.canvas.click({ position: { x: (width * 28) / 40, y: 47 } });
  await expect(chart.announced).toContainText('Selected Row 18 ms');

  await panel.button('Ranked list').click();
  const ranked = panel.rows('Ranked renders');
  await expect(ranked).toHaveText([/^Row.*18 ms.*onPick/, /^Row.*12 ms/, /^List.*10 ms40 ms/]);
  await expect(ranked.first()).toHaveAttribute('aria-selected', 'true');
  await page.getByRole('searchbox').fill('list');
  await expect(ranked).toHaveCount(1);
  await panel.expectAccessible();

  await strip.press('End');
  await expect(panel.heading('No render in this commit matches “list”')).toBeVisible();
  await page.getByRole('searchbox').fill('');
  await panel.button('Previous commit').click();
  await expect(strip).toHaveAttribute('aria-valuetext', 'Commit 2: 0 ms, 41 renders');
  await chart.link('Show in Timeline').click();
  await chart.expectView(400, 400, 5);

  await panel.tab('Commits').click();
  await panel.button('Slowest commit').click();
  await expect(strip).toHaveAttribute('aria-valuenow', '1');
  await strip.click({ position: { x: 35, y: 10 } });
  await expect(strip).toHaveAttribute('aria-valuenow', '3');
});
