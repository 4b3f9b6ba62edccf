import { launch } from '../../e2e/support/devtools/index.ts';
import type { Recorder } from './recorders.ts';
import { controlsInPage, measure, type Sample } from './sample.ts';

/** One sample in a fresh browser with DevTools open: on our panel, or on the Console with no extension. */
export async function sampleWithDevtools(url: string, recorder: Recorder, share: number): Promise<Sample> {
  const isOurs = recorder.devtools === 'our-panel';
  const browser = await launch('chromium', isOurs ? {} : { extensions: [] });
  try {
    const tab = await browser.open(url);
    const { page } = tab.driver;
    if (!isOurs) {
      await (await tab.driver.openDevTools()).locator('#console-prompt').waitFor();
      return await measure(page, await controlsInPage(page, recorder), share);
    }
    const panel = await tab.openPanel();
    const controls = { start: () => panel.record(), stop: () => panel.stop(), result: () => panel.export() };
    return await measure(page, controls, share);
  } finally {
    await browser.close();
  }
}
