import { BOTTOM } from '../panel/support/panel.ts';
import { expect, type Spot, test } from './support/chart.ts';

test('every lane has its boxes at their times, and a click on one is announced', async ({ chart }) => {
  const titles = 'Interactions, Handlers, React, @profile, Profilers, shop, list, Frames, User timing';
  await expect(chart.lanes).toHaveText(titles.split(', '));
  const boxes: [Spot, string][] = [
    [['Interactions', 150], 'keydown 100 ms, input#query · over 50 ms'],
    [['Handlers', 120], 'List onChange 22 ms'],
    [['React', 150], 'Render 40 ms, 3 components'],
    [['React', 176], 'Commit 10 ms'],
    [['React', 220], 'Passive effects 20 ms'],
    [['React', 135, 1], 'List 40 ms, self 10 ms'],
    [['React', 160, 2], 'Row 18 ms, avoidable'],
    [['list', 150], 'list 40 ms, update'],
    [['@profile', 645], 'Photos 30 ms, shared by 3 elements · over its 16 ms budget'],
    [['Frames', 188], 'Style, layout, paint 15 ms'],
    [['Frames', 750], 'Long task 100 ms, over 50 ms'],
    [['User timing', 125], 'search 30 ms'],
    [['User timing', 900], 'done'],
  ];
  for (const [spot, text] of boxes) {
    await chart.click(...spot);
    await expect(chart.announced).toContainText(`Selected ${text}`);
  }
  await chart.click('React', 300);
  await expect(chart.details).toContainText('45 renders in 3 commits took 60 ms');
});

test('a lane collapses to a strip, stays so, and opens for a selection in it', async ({
  chart,
  panel,
  page,
}) => {
  await panel.button('React').click();
  await page.reload();
  await expect(panel.button('React')).toHaveAttribute('aria-expanded', 'false');
  await expect.poll(async () => (await chart.lanes.nth(2).boundingBox())?.height).toBe(16);
  await chart.expectColour(['React', 150, 0.3], '--fill-render');

  await chart.link('Commit 3').click();
  await expect(panel.button('React')).toHaveAttribute('aria-expanded', 'true');
  await expect(chart.announced).toContainText('Selected Render 20 ms');
});

test('renders that read as 0 are merged, can be zoomed to, and are explained', async ({ chart, page }) => {
  await chart.expectColour(['React', 401.2, 2], '--fill-mount');
  await chart.hover('React', 400, 2);
  await expect(chart.tooltip).toContainText(/Dot 0 ms.*Merged with 39 others/);
  await page.mouse.dblclick(...(await chart.pointOf('React', 400, 2)));
  await chart.expectView(400, 400, 0.5);
  await page.mouse.move(
    (await chart.pointOf('React', (await chart.view())[0]))[0] + 300,
    (await chart.pointOf('React', 0, 2))[1],
  );
  await expect(chart.tooltip).toContainText('Dot 0 ms');
  await expect(chart.tooltip).not.toContainText('Merged');
  await expect(chart.details).toContainText(/one step of the page’s clock \(1 ms\).*cross-origin isolated/);
  await expect(page.getByRole('complementary', { name: 'Warnings' })).toContainText('clock steps by 1 ms');
});

test('a search and the commit filter fade the rest, and N visits the matches', async ({
  chart,
  panel,
  page,
}) => {
  await chart.expectColour(['React', 610, 1], '--fill-mount');
  await page.getByRole('searchbox').fill('list');
  await chart.expectColour(['React', 610, 1], '--fill-mount', false);
  await chart.expectColour(['React', 135, 1], '--fill-render');
  await chart.canvas.focus();
  for (const match of ['List onChange', 'List 40 ms', 'list 40 ms', 'List 0 ms']) {
    await chart.press('n');
    await expect(chart.announced).toContainText(`Selected ${match}`);
  }
  await chart.expectView(400, 400, 5);
  await chart.press('0', 'Escape');
  await page.getByRole('searchbox').fill('');
  await chart.expectColour(['React', 610, 1], '--fill-mount');

  await panel.button('Filter commits').click();
  await page.getByLabel('Rendered for at least').fill('30');
  await chart.expectColour(['React', 610, 1], '--fill-mount', false);
  await chart.expectColour(['React', 135, 1], '--fill-render');
  await chart.expectColour(['Handlers', 120], '--fill-handler');
});

test.describe('on a HiDPI screen', () => {
  test.use({ deviceScaleFactor: 2 });

  test('is sharp, follows the theme, and marks by shape as well as by colour', async ({ chart, page }) => {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await chart.expectColour(['Handlers', 120], '--fill-handler');
      await chart.expectColour(['Handlers', 330], '--surface');
      await chart.expectColour(['Frames', 797], '--danger');
      // No blended pixel lies across a box's edge, and an avoidable render is striped.
      expect(new Set(await chart.colours(['Handlers', 126], 16)).size).toBe(2);
      expect(new Set(await chart.colours(['React', 155, 2], 12)).size).toBeGreaterThan(1);
    }
    const ratio = (canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth;
    expect(await chart.canvas.evaluate(ratio)).toBe(2);
  });
});

test('docked at the bottom, the flame is in sight and a button leads to the lanes below', async ({
  chart,
  panel,
  page,
}) => {
  await page.setViewportSize(BOTTOM);
  await expect(chart.lanes.nth(2)).toBeInViewport({ ratio: 1 });
  await expect(chart.lanes.last()).not.toBeInViewport();
  await panel.button(/more lanes?$/).click();
  await expect(chart.lanes.last()).toBeInViewport();
  await expect(chart.lanes.locator(':focus')).toBeInViewport();
  await chart.click('User timing', 125);
  await expect(chart.announced).toContainText('Selected search');
});
