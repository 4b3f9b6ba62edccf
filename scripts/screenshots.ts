// Writes docs/images from the real DevTools panel on the demo. Run `npm run build` first.
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { serveDemo } from '../demo/serve.ts';
import { launch } from '../e2e/support/devtools/index.ts';

const FOLDER = join(import.meta.dirname, '../docs/images');
const DEVTOOLS_HEIGHT = 480;
const FINDINGS_HEIGHT = 310;
const ZOOM_TIME = 500;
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

  // So that no first-time work distorts the keystroke that is shown.
  await page.getByRole('searchbox').pressSequentially('mug');
  await page.getByRole('searchbox').clear();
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
  // From the whole recording down to the one keystroke.
  for (const key of `0${'w'.repeat(10)}a`) {
    await frame.getByRole('application').press(key, { delay: KEY_DELAY });
  }
  await frame.getByRole('application').blur();
  await page.waitForTimeout(ZOOM_TIME);
  await save('timeline');
} finally {
  await browser.close();
  await demo.close();
}
