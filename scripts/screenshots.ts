// Writes docs/images from the real DevTools panel on the demo. Run `npm run build` first.
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { serveDemo } from '../demo/serve.ts';
import { launch } from '../e2e/support/devtools/index.ts';

const FOLDER = join(import.meta.dirname, '../docs/images');
const DEVTOOLS_HEIGHT = 480;
const FINDINGS_HEIGHT = 310;
const KEY_DELAY = 120;

await mkdir(FOLDER, { recursive: true });
const demo = await serveDemo({ build: 'profiling' });
const browser = await launch('chromium', { dockSize: DEVTOOLS_HEIGHT });
try {
  const tab = await browser.open(demo.url);
  const panel = await tab.openPanel();
  const { page } = tab.driver;
  const { frame } = panel.driver;
  const devtools = frame.page();

  async function save(name: string, height: number = DEVTOOLS_HEIGHT): Promise<void> {
    const size = await devtools.evaluate(() => ({ width: innerWidth, height: innerHeight }));
    const clip = { x: 0, y: size.height - DEVTOOLS_HEIGHT, width: size.width, height };
    await devtools.mouse.move(0, 0);
    await frame.evaluate('new Promise((next) => requestAnimationFrame(() => requestIdleCallback(next)))');
    await devtools.screenshot({ path: join(FOLDER, `${name}.png`), clip, animations: 'disabled' });
  }

  await page.getByRole('searchbox').click();
  await panel.record();
  await page.getByRole('searchbox').pressSequentially('cobalt vase', { delay: KEY_DELAY });
  await page.getByRole('button', { name: 'Add Cobalt vase' }).click();
  await page.getByRole('button', { name: 'Check out' }).click();
  await page.getByText('Your vouchers save').waitFor();
  await panel.stop();

  await panel.showView('Profilers');
  await panel.find('.recharts-surface');
  await save('profilers');

  await panel.showView('Findings');
  await panel.waitForText('onAction');
  await save('findings', FINDINGS_HEIGHT);

  await frame.locator('.finding', { hasText: 'onAction' }).getByRole('button', { name: /^Show/ }).click();
  await panel.showView('Timeline');
  // A later keystroke, which no first-time work distorts.
  for (let step = 0; step < 4; step++) await panel.press('Next');
  const chart = frame.locator('[role=tabpanel]:not([hidden]) [tabindex="0"]:has(canvas)').first();
  for (let step = 0; step < 3; step++) await chart.press('w', { delay: KEY_DELAY });
  await save('timeline');
} finally {
  await browser.close();
  await demo.close();
}
