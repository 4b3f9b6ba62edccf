import { expect, inEachBrowser, stopAndExport } from '../extension/support/fixtures.ts';
import { type Measure, rule, run, test } from './pages.ts';

inEachBrowser((browser) => {
  test('measures each element that comes to match, and none that was never shown', async ({ open }) => {
    const { tab } = await open(`<style>
      ${rule('item', 'budget: 10ms')} ${rule('open', '', '[data-state="open"] > p')}
      ${rule('off', '', 'button:disabled')} ${rule('full', '', 'ul:has(li)')} ${rule('brief')}</style>`);
    const { before, after, all, marks } = await run<{
      before: number;
      after: number;
      all: Measure[];
      marks: number[];
    }>(
      tab,
      `const box = add('<div><p>a</p><button>b</button><ul></ul></div>');
      await painted();
      const before = performance.now();
      add('<div><i class="item">a</i><i class="item">b</i></div>');
      const brief = add('<i class="brief">c</i>');
      await null;
      spend(20);
      brief.remove();
      await painted();
      const after = performance.now();
      for (const change of [
        () => (box.dataset.state = 'open'),
        () => (box.querySelector('button').disabled = true),
        () => add('<li>a</li>', box.querySelector('ul')),
        () => add('<li>b</li>', box.querySelector('ul')),
        () => (box.dataset.state = 'shut'),
        () => (box.dataset.state = 'open'),
      ]) { change(); await painted(); }
      const marks = performance.getEntriesByType('mark').map(({ name, startTime }) => [name, startTime]);
      return { before, after, marks, all: measures() };`,
    );
    expect(all.map(({ name, shared }) => `${name} ${shared}`)).toEqual([
      ...['item 2', 'item 2'],
      ...['open 1', 'off 1', 'full 1', 'open 1'],
    ]);
    expect(marks).toEqual(all.map(({ name, startTime }) => [`${name}:start`, expect.closeTo(startTime)]));
    const [{ startTime, duration, script = 0, styleLayout = 0, paint = 0, ...item }] = all;
    expect(item).toMatchObject({ budget: 10, overBudget: true, endAt: 'paint' });
    expect(startTime).toBeGreaterThanOrEqual(before);
    expect(startTime + duration).toBeLessThanOrEqual(after);
    expect(script).toBeGreaterThan(19);
    expect(script + styleLayout + paint).toBeCloseTo(duration);
  });

  test('a change made during a frame ends with that frame, and raises no resize loop error', async ({
    open,
  }) => {
    const { tab } = await open(`<style>${rule('early')} ${rule('late')}</style>`);
    const { all, errors } = await run<{ all: Measure[]; errors: string[] }>(
      tab,
      `const errors = [];
      addEventListener('error', ({ message }) => errors.push(message));
      const nextFrameIsSlow = () => requestAnimationFrame(() => { spend(100); performance.mark('next'); });
      await nextFrame();
      add('<i class="early">a</i>');
      nextFrameIsSlow();
      await painted();
      await new Promise((resolve) => new ResizeObserver((_, observer) => {
        observer.disconnect();
        add('<i class="late">a</i>');
        resolve(nextFrameIsSlow());
      }).observe(add('<p>a</p>')));
      await painted();
      const next = performance.getEntriesByName('next');
      return { errors, all: measures().map((each, n) => ({ ...each, next: next[n].startTime })) };`,
    );
    expect(errors).toEqual([]);
    expect(all.map(({ name }) => name)).toEqual(['early', 'late']);
    for (const { startTime, duration, next } of all as (Measure & { next: number })[]) {
      expect(startTime + duration).toBeLessThan(next - 90);
    }
  });

  test('end-at: inactive lasts from the first match until the last has gone', async ({ open }) => {
    const { tab } = await open(`<style>${rule('busy', 'end-at: inactive; budget: 60s')}</style>`);
    const { times, all } = await run<{ times: number[]; all: Measure[] }>(
      tab,
      `const times = [];
      const stamp = async (change) => { times.push(performance.now()); change(); await null; times.push(performance.now()); };
      await stamp(() => add('<i class="busy" id="a"></i>'));
      await painted();
      add('<i class="busy" id="b"></i>');
      a.remove();
      await painted();
      await stamp(() => (b.className = ''));
      return { times, all: measures() };`,
    );
    expect(all).toMatchObject([{ name: 'busy', endAt: 'inactive', overBudget: false }]);
    const [{ startTime, duration }] = all;
    const order = [times[0], startTime, times[1], times[2], startTime + duration, times[3]];
    expect(order.map((time) => time.toFixed(2))).toEqual(
      order.toSorted((a, b) => a - b).map((time) => time.toFixed(2)),
    );
  });

  test('with the runtime and the extension both running there is one measure', async ({ open }) => {
    const { tab, panel } = await open(`<style>${rule('item')}</style>`);
    const addItem = `add('<i class="item">a</i>'); await painted(); return names();`;
    await panel.record();
    expect(await run(tab, addItem)).toEqual(['item']);
    const { timings } = await stopAndExport(panel);
    expect(timings.map(({ name, origin }) => `${origin} ${name}`).sort()).toEqual([
      'css item',
      'css item:start',
    ]);
    expect(await run(tab, addItem)).toHaveLength(2);
    expect(await run(tab, `stopCssProfile(); ${addItem}`)).toHaveLength(2);
  });

  // Under Playwright, no tab of Chromium's is ever hidden.
  if (browser === 'firefox') {
    test('an element that appears in a hidden tab is not measured', async ({ open, extension, site }) => {
      const { tab } = await open(`<style>${rule('unseen')} ${rule('seen')}</style>`);
      const other = await extension.open(`${site.url}plain`);
      await tab.waitFor('document.hidden');
      await tab.evaluate(`void add('<i class="unseen">a</i>')`);
      await other.driver.close();
      await tab.driver.activate();
      await tab.waitFor('!document.hidden');
      expect(await run(tab, `add('<i class="seen">a</i>'); await painted(); return names();`)).toEqual([
        'seen',
      ]);
    });
  }
});
