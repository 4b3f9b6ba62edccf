import { expect, test } from './support/chart.ts';

test('W, S, A, D, +, − and 0 move the view after a click, and say where it is', async ({ chart }) => {
  await chart.click('Handlers', 300);
  await chart.press('w');
  await chart.expectView(100, 767);
  await expect(chart.announced).toContainText('Showing 667 ms');
  for (const [key, start, end] of [
    ['d', 200, 867],
    ['a', 100, 767],
    ['+', 167, 611],
    ['-', 100, 767],
    ['s', 0, 1000],
    ['w', 100, 767],
    ['0', 0, 1000],
  ] as const) {
    await chart.press(key);
    await chart.expectView(start, end);
  }
});

test('Ctrl+wheel zooms at the pointer, a drag pans, and a double-click fits', async ({
  chart,
  panel,
  page,
}) => {
  const { mouse, keyboard } = page;
  await chart.hover('Handlers', 500);
  await keyboard.down('Control');
  await mouse.wheel(0, -100);
  await keyboard.up('Control');
  await chart.expectView(165, 835);
  await mouse.down();
  await mouse.move(...(await chart.pointOf('Handlers', 600)), { steps: 2 });
  await mouse.up();
  await chart.expectView(65, 735);
  await expect(chart.details).toContainText('Whole recording');

  await mouse.dblclick(...(await chart.pointOf('Interactions', 150)));
  await chart.expectView(94, 206);
  await panel.tab('Components').click();
  await panel.tab('Timeline').click();
  await chart.expectView(94, 206);
  await panel.button('Reset zoom').click();
  await chart.expectView(0, 1000);
});

test.describe('with animation', () => {
  test.use({ contextOptions: { reducedMotion: 'no-preference' } });

  test('arrows move the selection, Enter fits it and Esc clears it', async ({ chart }) => {
    await chart.canvas.focus();
    for (const [key, text] of [
      ['ArrowDown', 'keydown'],
      ['ArrowDown', 'List onChange'],
      ['ArrowDown', 'Render 40 ms'],
      ['ArrowDown', 'List 40 ms'],
      ['ArrowDown', 'Row 12 ms'],
      ['ArrowRight', 'Row 18 ms'],
      ['ArrowUp', 'List 40 ms'],
    ]) {
      await chart.press(key);
      await expect(chart.announced).toContainText(`Selected ${text}`);
    }
    await chart.press('Enter');
    await chart.expectView(128, 172);
    await chart.expectColour(['React', 168, 1.1], '--fill-render');
    await chart.press('Escape');
    await expect(chart.details).toContainText('Whole recording');
  });
});

test('the brushed range drives the views, and can be moved, resized and cleared', async ({
  chart,
  panel,
  page,
}) => {
  await chart.brush(50, 250);
  await chart.expectView(50, 250);
  await expect(chart.details).toContainText('3 renders in 1 commit');
  await chart.click('React', 160, 2);
  await expect(chart.announced).toContainText('Row 18 ms');
  await chart.press('Escape');

  await chart.brush(150, 600);
  await chart.expectView(500, 700);
  await panel.tab('Components').click();
  await expect(panel.rows('Components')).toHaveText([/Gallery/]);
  await page.getByRole('slider', { name: 'Range start' }).focus();
  await chart.press('PageDown', 'ArrowLeft');
  await expect(panel.rows('Components')).toHaveCount(3);
  await page.getByRole('region', { name: 'Overview' }).dblclick();
  await expect(panel.rows('Components')).toHaveCount(4);

  await panel.tab('Timeline').click();
  await chart.link('Commit 3').click();
  await panel.button('Use what is in view as the range').click();
  await panel.tab('Components').click();
  await expect(panel.rows('Components')).toHaveText([/Gallery/]);
});
