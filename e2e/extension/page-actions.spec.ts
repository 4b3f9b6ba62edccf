import { readFileSync } from 'node:fs';
import { until } from '../support/devtools/index.ts';
import { addByClick, COUNTER, expect, inEachBrowser, stopAndExport, test } from './support/fixtures.ts';

const OVERLAY = "document.querySelector('render-profiler-overlay') !== null";
const ROW_LINE = readFileSync(COUNTER, 'utf8').split('\n').indexOf('function Row({ count }) {') + 1;

inEachBrowser(() => {
  test('flashes renders with no recording, through a reload', async ({ inspect }) => {
    const { tab, panel } = await inspect();
    await panel.press('Flash');
    await tab.waitFor(`commit(), ${OVERLAY}`);
    await tab.reload();
    await tab.waitFor(`commit(), ${OVERLAY}`);
    await panel.press('Flash');
    await tab.waitFor(`commit(), !(${OVERLAY})`);
  });

  test('measures the time to paint of a selector from the settings', async ({ inspect }) => {
    const { tab, panel } = await inspect();
    await panel.press('Settings');
    await panel.type('[aria-label="CSS selector"]', '.total\n');
    await panel.find('button', 'Remove .total');
    await panel.press('Settings');
    await panel.record();
    await addByClick(tab);
    await tab.waitFor(() => performance.getEntriesByName('.total', 'measure').length > 0);
    const { timings } = await stopAndExport(panel);
    expect(timings).toContainEqual(expect.objectContaining({ name: '.total', origin: 'css' }));
    await panel.press('Settings');
    await panel.press('Remove .total');
    await panel.press('Settings');
  });

  test('names minified components, outlines one and opens its source', async ({ inspect }) => {
    const { tab, panel } = await inspect('/minified/');
    await panel.record();
    await addByClick(tab);
    const { types } = await stopAndExport(panel);
    expect(types.find(({ name }) => name === 'Row')?.place).toMatchObject({ line: ROW_LINE });

    await panel.showView('Components');
    await panel.hover('tbody tr', 'Row');
    await tab.waitFor(OVERLAY);
    await panel.hover('button', 'Import');
    await tab.waitFor(`!(${OVERLAY})`);

    await panel.click('tbody tr', 'Row');
    // DevTools shows the bundle until it has read the map itself.
    await expect(async () => {
      await panel.press(`counter.jsx:${ROW_LINE}`);
      try {
        const shown = await until('a source', () => panel.driver.shownSource());
        expect(shown).toEqual({ url: expect.stringMatching(/counter\.jsx$/), line: ROW_LINE });
      } finally {
        await panel.driver.show();
      }
    }).toPass({ timeout: 20_000 });
  });
});
