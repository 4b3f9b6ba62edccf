import { median } from 'simple-statistics';
import type { ChromiumTab } from '../../e2e/support/devtools/chromium.ts';
import { launch, type Tab } from '../../e2e/support/devtools/index.ts';
import { serve } from '../../e2e/support/serve.ts';
import { printTable } from '../support/table.ts';

interface TraceEvent {
  name: string;
  /** Thread CPU time, in microseconds. */
  tdur?: number;
  args?: { data?: { url?: string } };
}

async function traceLoad(
  tab: Tab<ChromiumTab>,
  url: string,
): Promise<{ scriptTime: number; timers: number }> {
  const browser = tab.driver.page.context().browser();
  await browser?.startTracing(tab.driver.page, { categories: ['devtools.timeline'] });
  await tab.driver.page.goto(url);
  const events: TraceEvent[] = JSON.parse(String(await browser?.stopTracing())).traceEvents;
  // It covers compiling too.
  const ours = events.filter(
    ({ name, args }) => name === 'EvaluateScript' && args?.data?.url?.startsWith('chrome-extension:'),
  );
  if (ours.length === 0) throw new Error('The trace does not show our script.');
  return {
    scriptTime: ours.reduce((sum, { tdur = 0 }) => sum + tdur / 1000, 0),
    timers: events.filter(({ name }) => name === 'TimerInstall').length,
  };
}

async function countListeners({ cdp }: ChromiumTab): Promise<number> {
  let count = 0;
  for (const expression of ['window', 'document']) {
    const { objectId = '' } = (await cdp.send('Runtime.evaluate', { expression })).result;
    count += (await cdp.send('DOMDebugger.getEventListeners', { objectId })).listeners.length;
  }
  return count;
}

/** A port can be opened only from an isolated world of the extension's. */
async function countIsolatedWorlds({ cdp }: ChromiumTab): Promise<number> {
  let count = 0;
  cdp.on('Runtime.executionContextCreated', ({ context }) => {
    if (context.origin.startsWith('chrome-extension:')) count++;
  });
  await cdp.send('Runtime.enable');
  return count;
}

/** What the extension costs a page that has no React, and that nobody inspects. */
export async function measureIdlePage(loads: number): Promise<void> {
  const server = await serve({ '/': '<!doctype html><title>Plain</title><p>No React here.</p>' });
  const browser = await launch('chromium');
  try {
    const tab = await browser.open(server.url);
    const rows = [['A page with no React, in Chromium', `Median of ${loads} loads`]];
    let timers = 0;
    for (const process of ['same', 'new']) {
      const times = [];
      for (let load = 0; load < loads; load++) {
        // Each is another site, and so another process with nothing compiled.
        const url =
          process === 'new' ? server.url.replace('127.0.0.1', `site-${load}.localhost`) : server.url;
        const trace = await traceLoad(tab, url);
        times.push(trace.scriptTime);
        timers += trace.timers;
      }
      rows.push([`Script at load, CPU ms, ${process} process`, median(times).toFixed(2)]);
    }
    printTable([
      ...rows,
      ['Timers set', String(timers)],
      ['Listeners on the window and the document', String(await countListeners(tab.driver))],
      ['Isolated worlds, from which a port could open', String(await countIsolatedWorlds(tab.driver))],
    ]);
  } finally {
    await browser.close();
    await server.close();
  }
}
