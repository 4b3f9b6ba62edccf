import assert from 'node:assert/strict';
import type { Browser, CDPSession } from '@playwright/test';
import { compareWith, OPEN, openFile, settle, stepsOn } from './steps.ts';
import type { Shape } from './synthetic-session.ts';
import { beginStep, type Task, tasksByStep } from './trace.ts';

export interface Sample {
  openMs: number;
  tasks: Map<string, Task[]>;
  /** The most seen after any step, garbage included. Like the rest in MB, with typed arrays. */
  peakHeap: number;
  /** After every view has been used, and a collection. */
  heap: number;
  emptyHeap: number;
}

async function heapOf(cdp: CDPSession, collect: boolean): Promise<number> {
  if (collect) await cdp.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await cdp.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

/** Opens a file in a fresh panel and uses every view. */
export async function takeSample(browser: Browser, url: string, file: string, shape: Shape): Promise<Sample> {
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable');
  await page.goto(url);
  await page.getByRole('heading', { name: 'No recording is open' }).waitFor();
  const figures = { openMs: 0, peakHeap: 0, heap: 0, emptyHeap: await heapOf(cdp, true) };
  const step = async (name: string, act: () => Promise<unknown>): Promise<void> => {
    await beginStep(page, name);
    await act();
    await settle(page, cdp);
    assert.deepEqual(await page.locator('[role="alert"]').allTextContents(), [], `${name} failed.`);
  };
  const open = async (): Promise<void> => {
    figures.openMs = await openFile(page, file, shape);
  };
  const tasks = await tasksByStep(browser, page, async () => {
    for (const [name, act] of [[OPEN, open] as const, ...stepsOn(page, cdp)]) {
      await step(name, act);
      figures.peakHeap = Math.max(figures.peakHeap, await heapOf(cdp, false));
    }
    // The forced collection is the benchmark's own task, so it goes under a name that is not reported.
    await beginStep(page, '');
    figures.heap = await heapOf(cdp, true);
    await step('Compare', () => compareWith(page, file));
  });
  tasks.delete('');
  await page.close();
  assert.deepEqual(errors, []);
  return { ...figures, tasks };
}
