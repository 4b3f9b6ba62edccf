import { expect, test } from '@playwright/test';
import { serveDemo } from '../../demo/serve.ts';
import { BROWSERS, launch } from '../support/devtools/index.ts';

const CHART = '.flame-chart canvas';

function hasPixelsOf(token: string): boolean {
  const canvas = document.querySelector('.flame-chart canvas') as HTMLCanvasElement;
  const wanted = Number.parseInt(getComputedStyle(canvas).getPropertyValue(token).slice(1), 16);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  return data.some(
    (red, at) => at % 4 === 0 && ((red << 16) | (data[at + 1] << 8) | data[at + 2]) === wanted,
  );
}

for (const name of BROWSERS) {
  test(`in ${name}’s DevTools, a keystroke in the demo is drawn, zoomed to and explained`, async () => {
    const [demo, browser] = await Promise.all([serveDemo(), launch(name)]);
    try {
      const tab = await browser.open(demo.url);
      const panel = await tab.openPanel();
      await panel.record();
      await tab.type('input[type=search]', 'v');
      await panel.waitForText('101 renders', '.details');
      await panel.stop();
      for (const token of ['--fill-interaction', '--fill-handler', '--fill-avoidable', '--fill-profiler']) {
        await panel.waitFor(hasPixelsOf, token);
      }

      await panel.type(CHART, 'ww');
      await panel.waitForText('Showing', '.flame-chart [aria-live]');
      expect(await panel.evaluate(() => document.querySelectorAll('.overview-zoom').length)).toBe(1);

      await panel.type('#search', 'ActionButton');
      await panel.type(CHART, 'n');
      await panel.waitForText('Selected ActionButton', '.flame-chart [aria-live]');
      expect(await panel.text('.details')).toMatch(
        /because onAction is a new function.*made by Dashboard.*onChange/,
      );
    } finally {
      await Promise.all([browser.close(), demo.close()]);
    }
  });
}
