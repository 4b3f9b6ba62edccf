import { fileURLToPath } from 'node:url';
import { chromium, type Page } from '@playwright/test';
import { median } from 'simple-statistics';
import { serveApp } from '../../e2e/support/serve.ts';
import type { Comparison } from '../../src/analysis/compare/comparison.ts';
import { compareRecordings } from '../../src/analysis/compare/index.ts';
import { formatDuration, formatPercent } from '../../src/analysis/format.ts';
import { requireBrowser } from '../../src/cli/browsers/find.ts';
import { LOOPBACK_CHROMIUM_FLAGS } from '../../src/cli/browsers/flags.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import type { Session } from '../../src/session/model.ts';
import { printTable } from '../support/table.ts';

const RECORDER = fileURLToPath(new URL('../../dist/recorder.js', import.meta.url));
const RUNS = 20;
/** The mount, and then a search each. */
const COMMITS = 20;
/** How much work Gallery does on each side. */
const LOADS = { base: 1, same: 1, slower: 1.3 };

type SideName = keyof typeof LOADS;
type Trial = Record<SideName, Session[]>;

async function visit(page: Page, url: string, side: SideName): Promise<Session> {
  await page.goto(`${url}?load=${LOADS[side]}`);
  const text = await page.evaluate<string>(`recordVisit(${COMMITS})`);
  const [session] = (await readRecording(new TextEncoder().encode(text))).runs;
  if (session.commits.length !== COMMITS)
    throw new Error(`A visit recorded ${session.commits.length} of its ${COMMITS} commits.`);
  return session;
}

/** The base stands between the other two, which swap places each round, as two interleaved URLs do. */
async function recordTrial(page: Page, url: string): Promise<Trial> {
  const trial: Trial = { base: [], same: [], slower: [] };
  const order: SideName[] = ['same', 'base', 'slower'];
  for (let run = 0; run < RUNS; run++) {
    for (const side of order.reverse()) trial[side].push(await visit(page, url, side));
  }
  return trial;
}

const galleryOf = ({ rows }: Comparison) => rows.find(({ name }) => name === 'Gallery')?.time;

function printResults(trials: Trial[]): void {
  const compare = (side: SideName, runs: number): Comparison[] =>
    trials.map((trial) =>
      compareRecordings(
        { runs: trial.base.slice(0, runs) },
        { runs: trial[side].slice(0, runs) },
        { paired: true },
      ),
    );
  const share = (comparisons: Comparison[], holds: (comparison: Comparison) => boolean): string =>
    `${comparisons.filter(holds).length} of ${trials.length}`;
  printTable([
    ['Interleaved runs a side', 'False alarms, a build with itself', 'Gallery with 30% more work: caught'],
    ...[RUNS, RUNS / 2, RUNS / 4].map((runs) => [
      String(runs),
      share(compare('same', runs), ({ regressed }) => regressed),
      share(compare('slower', runs), (comparison) => galleryOf(comparison)?.verdict === 'worse'),
    ]),
  ]);
  const times = compare('slower', RUNS).map(galleryOf);
  const [base, percent] = (['base', 'percent'] as const).map((field) =>
    median(times.map((time) => time?.[field] ?? Number.NaN)),
  );
  console.log(
    `Gallery took ${formatDuration(base)} a run, and measured ${formatPercent(percent)} slower (medians).`,
  );
  console.log(`Targets at ${RUNS} runs: at most 1 false alarm in 20, and at least 19 in 20 caught.`);
}

export async function run({ quick, rounds }: { quick: boolean; rounds?: string }): Promise<void> {
  const server = await serveApp({ entry: new URL('app.jsx', import.meta.url), build: 'profiling' });
  const browser = await chromium.launch({
    executablePath: requireBrowser('chromium'),
    args: [...LOOPBACK_CHROMIUM_FLAGS],
  });
  try {
    const page = await browser.newPage();
    await page.addInitScript({ path: RECORDER });
    await visit(page, server.url, 'base');
    const trials: Trial[] = [];
    while (trials.length < Number(rounds ?? (quick ? 1 : 20)))
      trials.push(await recordTrial(page, server.url));
    console.log(`React's profiling build in Chromium ${browser.version()}; each run is a new page load.\n`);
    printResults(trials);
  } finally {
    await browser.close();
    await server.close();
  }
}
