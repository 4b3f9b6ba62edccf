import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { BROWSERS, type BrowserName, launch } from '../../e2e/support/devtools/index.ts';
import { serveApp } from '../../e2e/support/serve.ts';
import { componentTotals } from '../../src/analysis/components.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import { assertFlat, megabytes } from '../extension/heap.ts';
import { printTable } from '../support/table.ts';

/** The heap may grow by the code that is compiled as it gets hot, which a quick run's first tenth is too short for. */
const FULL = { length: 600_000, longestLife: 10_000, allowedGrowth: 1e6 };
const QUICK = { length: 30_000, longestLife: 3000, allowedGrowth: 2e6 };
const HEADING = ['', 'Background stops', 'Page commits', 'Recorded', 'Heap at a tenth, MB', 'At the end, MB'];

async function soak(name: BrowserName, url: string, plan: typeof FULL): Promise<string[]> {
  const { length, longestLife, allowedGrowth } = plan;
  const browser = await launch(name);
  try {
    const tab = await browser.open(url);
    const panel = await tab.openPanel();
    await tab.loadAfter(() => panel.record('Reload and record'));
    await tab.evaluate('soak.start()');
    const start = Date.now();
    let stops = 0;
    const heapAt = async (share: number): Promise<number> => {
      for (; Date.now() < start + length * share; stops++) {
        await sleep(Math.random() * longestLife);
        await browser.stopBackground();
      }
      return tab.driver.heapSize();
    };
    const early = await heapAt(0.1);
    const late = await heapAt(1);
    const seen = await tab.evaluate<{ commits: number; rows: number }>('soak.stop()');
    await panel.stop();

    const [session] = (await readRecording(await panel.export())).runs;
    // In Chromium, React makes a measure for each mount, and so passes the stated limit of its own entries.
    const notices = session.notices.filter(({ message }) => !message.includes("React's own marks"));
    assert.deepEqual(notices, [], `${name}: notices`);
    assert.equal(session.commits.length, seen.commits, `${name}: commits`);
    const rows = componentTotals(session).find((component) => component.name === 'Row');
    assert.equal(rows?.renders, seen.rows, `${name}: renders`);
    assertFlat(name, early, late, allowedGrowth);
    return [
      name,
      ...[stops, seen.commits, session.commits.length].map(String),
      megabytes(early),
      megabytes(late),
    ];
  } finally {
    await browser.close();
  }
}

/** Records in both browsers at once while their backgrounds are stopped at random, and fails on any loss. */
export async function run({ quick }: { quick: boolean }): Promise<void> {
  const plan = quick ? QUICK : FULL;
  const server = await serveApp({ entry: new URL('app.jsx', import.meta.url), build: 'profiling' });
  console.log(`Recording for ${plan.length / 1000} s\n`);
  const results = await Promise.allSettled(BROWSERS.map((name) => soak(name, server.url, plan)));
  await server.close();
  printTable([
    HEADING,
    ...results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : [])),
  ]);
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}
