import { median } from 'simple-statistics';
import type { Session } from '../../src/session/model.ts';
import { demoUrl } from '../demo/demo-site.ts';
import { expect, inEachBrowser, stopAndExport, test } from '../extension/support/fixtures.ts';
import type { Tab } from '../support/devtools/index.ts';

const measuresOf = ({ timings }: Session, name: string) => timings.filter((timing) => timing.name === name);

function untilMeasured(tab: Tab, name: string, count: number) {
  return tab.waitFor(`performance.getEntriesByName(${JSON.stringify(name)}).length >= ${count}`);
}

inEachBrowser(() => {
  test('the heavy gallery is clearly slower than the light one, for the same work of React', async ({
    inspect,
  }) => {
    const { tab, panel } = await inspect(`${await demoUrl('profiling')}?gallery#gallery`);
    await panel.record();
    for (let round = 1; round <= 3; round++) {
      for (const style of ['Light', 'Heavy']) {
        await tab.click('button', `${style} style`);
        await untilMeasured(tab, `Gallery_${style}`, round);
      }
    }
    const session = await stopAndExport(panel);
    const [light, heavy] = ['Gallery_Light', 'Gallery_Heavy'].map((name) => measuresOf(session, name));
    const duration = (measures: typeof light) => median(measures.map((measure) => measure.duration));
    expect(duration(heavy)).toBeGreaterThan(1.5 * duration(light));
    const layout = (measures: typeof light) => median(measures.map(({ css }) => css?.styleLayout ?? 0));
    expect(layout(heavy)).toBeGreaterThan(2 * layout(light));
    // Each is tied to the commit that mounted its gallery, of a hundred exhibits.
    const commits = [...light, ...heavy].map(({ commit = -1 }) => session.commits[commit]);
    expect(commits.map(({ renderCount }) => renderCount)).toEqual(Array(6).fill(commits[0].renderCount));
    expect(commits.map(({ profilerStart }) => session.profilerCalls[profilerStart].id)).toEqual([
      ...Array(3).fill('GalleryLight'),
      ...Array(3).fill('GalleryHeavy'),
    ]);
  });

  test('scrolling gives one measure for each new row, also for a selector typed into the panel', async ({
    inspect,
  }) => {
    const { tab, panel } = await inspect(`${await demoUrl('profiling')}?contacts#contacts`);
    const typed = '.contact strong';
    await panel.press('Settings');
    await panel.type('input[aria-label="CSS selector"]', `${typed}\n`);
    await panel.press('Settings');
    await tab.find('.contact');
    await panel.record();
    const newRows = await tab.evaluate(async () => {
      const rows = () => document.querySelectorAll('.contact');
      const seen = new Set(rows());
      const atFirst = seen.size;
      for (let step = 0; step < 5; step++) {
        document.querySelector('.contacts')?.scrollBy(0, 150);
        for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
        for (const row of rows()) seen.add(row);
      }
      return seen.size - atFirst;
    });
    await untilMeasured(tab, 'Contact_Row', newRows);
    const session = await stopAndExport(panel);
    await panel.press('Settings');
    await panel.press(`Remove ${typed}`);
    await panel.press('Settings');

    expect(newRows).toBeGreaterThan(10);
    expect(measuresOf(session, typed)).toHaveLength(newRows);
    const rows = measuresOf(session, 'Contact_Row');
    expect(rows).toHaveLength(newRows);
    for (const { start, css } of rows) {
      const together = rows.filter((other) => other.start === start).length;
      expect(css).toMatchObject({ budget: 16, shared: 2 * together });
    }
  });
});
