import type { Browser } from 'playwright-core';
import { InputError } from '../../session/input-error.ts';
import { firstLine } from '../text/error-line.ts';
import { hasDisplay } from './display.ts';
import { requireBrowser } from './find.ts';
import { QUIET_CHROMIUM_FLAGS } from './flags.ts';
import { loadChromiumDriver } from './load-playwright.ts';

export async function launchChromium({ headed }: { headed: boolean }): Promise<Browser> {
  if (headed && !hasDisplay()) throw new InputError('--headed needs a display, and there is none.');
  const executablePath = requireBrowser('chromium');
  const chromium = loadChromiumDriver();
  try {
    return await chromium.launch({
      executablePath,
      headless: !headed,
      args: [...QUIET_CHROMIUM_FLAGS],
      // Playwright would close the browser before the last data is fetched.
      handleSIGINT: false,
      handleSIGTERM: false,
    });
  } catch (error) {
    throw new InputError(`${executablePath} did not start: ${firstLine(error)}`);
  }
}
