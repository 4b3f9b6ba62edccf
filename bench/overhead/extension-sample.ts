import { launch } from '../../e2e/support/devtools/index.ts';
import { measure, type Sample } from './sample.ts';

/** One sample of the whole extension, in a fresh browser with DevTools open on the panel. */
export async function sampleWithExtension(url: string, share: number): Promise<Sample> {
  const browser = await launch('chromium');
  try {
    const tab = await browser.open(url);
    const panel = await tab.openPanel();
    const controls = { start: () => panel.record(), stop: () => panel.stop(), result: () => panel.export() };
    return await measure(tab.driver.page, controls, share);
  } finally {
    await browser.close();
  }
}
