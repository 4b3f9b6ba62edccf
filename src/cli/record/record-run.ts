import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import type { RecordOptions } from '../../playwright/options.ts';
import { attachRecorder, type Take } from '../../playwright/recorder.ts';
import { InputError } from '../../session/input-error.ts';
import type { Recording } from '../../session/recording.ts';
import { firstLine } from '../text/error-line.ts';
import { activity, watchForQuiet } from './quiet.ts';
import type { Steps } from './steps.ts';

export interface RunSettings {
  capture: RecordOptions;
  context: BrowserContextOptions;
  steps?: Steps;
  /** A person uses the page, and closes it when done. */
  byHand: boolean;
  cpuThrottle: number;
  quietMs: number;
  timeoutMs: number;
  /** Resolves when the run must end early: on Ctrl-C, or with an error from outside the steps' own promise. */
  cutShort: Promise<unknown>;
  onProgress(commits: number): void;
}

export interface RunResult {
  recording: Recording;
  /** Why the run ended early, unless it was Ctrl-C. */
  failure?: unknown;
}

async function open(page: Page, url: string): Promise<void> {
  const response = await page.goto(url).catch((error: unknown) => {
    const line = firstLine(error).replace(/^page\.goto: /, '');
    const cause = /net::\w+/.exec(line)?.[0] ?? line;
    const hint = cause.includes('CONNECTION_REFUSED') ? '. Is the server running?' : '';
    throw new InputError(`Cannot load ${url}: ${cause}${hint}`);
  });
  if (response && response.status() >= 400) {
    throw new InputError(`Cannot load ${url}: the server answered ${response.status()}.`);
  }
}

async function drive(page: Page, take: Take, url: string, settings: RunSettings): Promise<void> {
  const untilQuiet = watchForQuiet(page, take, settings.quietMs);
  await open(page, url);
  await untilQuiet();
  if (settings.steps) {
    await settings.steps(page).catch((error: Error) => {
      if (activity(take.recording.runs[0]) > 0) throw error;
      throw new InputError(`No React rendered on ${url}. ${error.message}`);
    });
    await untilQuiet();
  }
  if (settings.byHand && !page.isClosed()) await page.waitForEvent('close', { timeout: 0 });
}

/** Records one visit in a browser context of its own, so that no run inherits another's state. */
export async function recordRun(browser: Browser, url: string, settings: RunSettings): Promise<RunResult> {
  const context = await browser.newContext(settings.context);
  let progress: NodeJS.Timeout | undefined;
  try {
    context.setDefaultTimeout(settings.timeoutMs);
    const take = await (await attachRecorder(context)).start(settings.capture);
    const page = await context.newPage();
    if (settings.cpuThrottle > 1) {
      const devtools = await context.newCDPSession(page);
      await devtools.send('Emulation.setCPUThrottlingRate', { rate: settings.cpuThrottle });
    }
    progress = setInterval(() => settings.onProgress(take.recording.runs[0].commits.length), 200);
    const crashed = new Promise((resolve) =>
      page.on('crash', () => resolve(new InputError('The page crashed.'))),
    );
    const driven = drive(page, take, url, settings).catch((error: unknown) => error);
    const failure = await Promise.race([driven, crashed, settings.cutShort]);
    return { recording: await take.stop(), failure };
  } finally {
    clearInterval(progress);
    await context.close().catch(() => {});
  }
}
