import assert from 'node:assert/strict';
import type { Browser, Page } from '@playwright/test';
import { checkPeer, checkSession, type PeerResult, type Recorded, type Truth } from './check.ts';
import type { Recorder } from './recorders.ts';

export interface Sample extends Recorded {
  /** Main-thread CPU seconds while the workload ran. */
  running: number;
  /** The same, with stopping and serialising. */
  total: number;
  /** The sum of the `actualDuration` that the app's own `onRender` got. */
  renderTime: number;
}

/** Starts and stops a recorder, from inside the page or from outside. */
export interface Controls {
  start(): Promise<unknown>;
  stop(): Promise<unknown>;
  /** Read once the clock has stopped: a session file's text, or a peer's counts. */
  result(): Promise<string | PeerResult | undefined>;
}

export async function measure(page: Page, controls: Controls, share: number): Promise<Sample> {
  const cdp = await page.context().newCDPSession(page);
  const cpuTime = async (): Promise<number> => {
    const { metrics } = await cdp.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN;
  };
  await page.evaluate('workload.mount()');
  await controls.start();
  await cdp.send('HeapProfiler.collectGarbage');
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  const before = await cpuTime();
  const plan = await page.evaluate<Pick<Truth, 'steps' | 'counted'>>(`workload.run(${share})`);
  const running = (await cpuTime()) - before;
  await controls.stop();
  const total = (await cpuTime()) - before;
  const truth = { ...(await page.evaluate<Truth>('window.seenAtStop ?? workload.seen')), ...plan };
  const result = await controls.result();
  await cdp.detach();
  const recorded =
    typeof result === 'string' ? await checkSession(result, truth) : result && checkPeer(result, truth);
  return { running, total, renderTime: truth.renderTime, ...recorded };
}

/** For a recorder that lives in the page. */
export async function controlsInPage(page: Page, recorder: Recorder): Promise<Controls> {
  const hasPeer = await page.evaluate("'peer' in window");
  assert.equal(hasPeer, !recorder.recordsNothing, `${recorder.label} did not load.`);
  return {
    start: () => page.evaluate(`window.peer?.start(${JSON.stringify(recorder.options) ?? ''})`),
    // In a task of its own, since only tasks are on the clock.
    stop: () =>
      page.evaluate(`new Promise((next) => setTimeout(next)).then(async () => {
        window.seenAtStop = { ...workload.seen };
        window.result = await window.peer?.stop();
        await new Promise((next) => setTimeout(next));
      })`),
    result: () => page.evaluate('window.result'),
  };
}

/** One sample in a fresh context, with DevTools closed. */
export async function sampleInPage(
  browser: Browser,
  url: string,
  recorder: Recorder,
  share: number,
): Promise<Sample> {
  const context = await browser.newContext();
  try {
    const page = await context.newPage();
    await page.goto(url);
    return await measure(page, await controlsInPage(page, recorder), share);
  } finally {
    await context.close();
  }
}
