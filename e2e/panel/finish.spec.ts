import { BOTTOM, expect, SIDE, test } from './support/panel.ts';
import { sessionOf, shopChunk } from './support/written-sessions.ts';

const SHOP = sessionOf([shopChunk()]);

/** Each view, and a text that shows once it has filled. */
const VIEWS = {
  Timeline: 'row.tsx:7',
  Commits: '1 of 10',
  Profilers: 'Base (without memoisation)',
  Components: 'Self time in each commit',
  Findings: 'Unstable prop',
  Compare: 'Findings that appeared',
};

for (const [colorScheme, viewport, background] of [
  ['light', BOTTOM, 'rgb(255, 255, 255)'],
  ['dark', SIDE, 'rgb(40, 40, 40)'],
] as const) {
  test(`every view fits ${viewport.width} × ${viewport.height}, and axe finds nothing in ${colorScheme}`, async ({
    panel,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await panel.openScripted();
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('body')).toHaveCSS('background-color', background);
    await panel.import('fixed', sessionOf([shopChunk({ fixed: true })]));
    await panel.import('a recording with a rather long name', SHOP);
    await page.getByRole('searchbox').fill('Row');
    await page.keyboard.press('Enter');
    for (const [name, text] of Object.entries(VIEWS)) {
      await panel.tab(name).click();
      await expect(panel.view).toContainText(text);
      await panel.expectAccessible();
      const scrollsSideways = await page
        .locator('body, .toolbar, .tabs, .bar, .scroll')
        .evaluateAll((all) =>
          all.filter((each) => each.scrollWidth > each.clientWidth + 1).map((each) => each.className),
        );
      expect(scrollsSideways, name).toEqual([]);
    }
  });
}

test('the keyboard reaches the tabs, the divider and the shortcut sheet', async ({ panel, page }) => {
  await panel.open(SHOP);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Zoom at the pointer');
  await panel.expectAccessible();
  await page.keyboard.press('Escape');
  await expect(panel.button('Keyboard shortcuts')).toBeFocused();

  // Settings, the two ends of the range, and then the tabs.
  for (let stop = 0; stop < 4; stop++) await page.keyboard.press('Tab');
  await expect(panel.tab('Timeline')).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(panel.tab('Commits')).toHaveAttribute('aria-selected', 'true');

  const details = page.getByRole('region', { name: 'Details' });
  const width = () => details.evaluate((pane) => pane.clientWidth);
  const before = await width();
  await page.getByRole('separator').press('ArrowLeft');
  expect(await width()).toBeCloseTo(before + 0.03 * BOTTOM.width, 0);

  const chooser = page.waitForEvent('filechooser');
  await page.keyboard.press('Control+o');
  expect((await chooser).isMultiple()).toBe(true);
});

test('a view that throws shows its error, and the rest and Export still work', async ({ panel, page }) => {
  await panel.open(SHOP);
  await panel.tab('Findings').click();
  const working = await page.evaluateHandle(() => {
    const { observe } = ResizeObserver.prototype;
    ResizeObserver.prototype.observe = () => {
      throw new Error('Out of order');
    };
    return observe;
  });
  await panel.tab('Profilers').click();
  await expect(page.getByRole('alert')).toContainText(/The Profilers view failed\s*Out of order/);
  const { text } = await panel.download(() => panel.button('Export').click());
  expect(JSON.parse(text).chunks).toEqual(JSON.parse(SHOP).chunks);
  await panel.tab('Findings').click();
  await expect(panel.view).toContainText('Unstable prop');

  await panel.tab('Profilers').click();
  await working.evaluate((observe) => {
    ResizeObserver.prototype.observe = observe;
  });
  await panel.button('Try again').click();
  await expect(panel.row('Profilers', 'shop')).toBeVisible();
});
