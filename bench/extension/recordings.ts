import assert from 'node:assert/strict';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Panel, type Tab, until } from '../../e2e/support/devtools/index.ts';
import { overviewOf } from '../../src/analysis/commits.ts';
import { countOf } from '../../src/analysis/format.ts';
import { LIMITS } from '../../src/capture/page-recording.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import { checkSession, type Truth } from '../overhead/check.ts';
import { assertFlat, megabytes } from './heap.ts';

export interface Bench {
  name: string;
  tab: Tab;
  panel: Panel;
}

/** By label. */
export type Figures = Record<string, string>;

const PATIENCE = 120_000;
/** The buffer of unsent rows doubles up to 3 MB, at moments that depend on when the page yields. */
const ALLOWED_GROWTH = 3e6;
const STATUS = '.status';

async function runWorkload(tab: Tab, share: number): Promise<Truth> {
  return tab.evaluate(`workload.run(${share}).then((plan) => ({ ...plan, ...workload.seen }))`);
}

/** Runs in the panel. Gives the time from the next click to the end of the first frame that shows everything. */
function timeStop([status, commits]: string[]): void {
  const finished = (): boolean =>
    document.querySelector(status)?.textContent.startsWith(commits) === true &&
    document.querySelector('[aria-label=Record]') !== null;
  const took = new Promise((resolve) => {
    const look = (start: number): unknown =>
      finished()
        ? setTimeout(() => resolve(performance.now() - start))
        : requestAnimationFrame(() => look(start));
    window.addEventListener('click', ({ timeStamp }) => look(timeStamp), { once: true, capture: true });
  });
  Reflect.set(window, 'stopTook', took);
}

/** Presses Stop the moment that the workload ends, and checks the export against the app's own counts. */
async function recordAndStop({ tab, panel }: Bench): Promise<{ truth: Truth; took: string; file: string }> {
  await panel.record();
  const truth = await runWorkload(tab, 1);
  await panel.evaluate(timeStop, [STATUS, countOf(truth.steps, 'commit')]);
  await panel.stop();
  const took = await panel.evaluate<number>('stopTook');
  const file = await panel.export();
  await checkSession(file, truth);
  return { truth, took: took.toFixed(0), file };
}

export async function stopLatency(bench: Bench): Promise<Figures> {
  const { truth, took } = await recordAndStop(bench);
  return { [`Stop to the last data shown, after ${countOf(truth.renders, 'render')}, ms`]: took };
}

export async function heapWhileStreaming({ name, tab, panel }: Bench): Promise<Figures> {
  await panel.record();
  let commits = 0;
  const heapAfter = async (share: number): Promise<number> => {
    commits += (await runWorkload(tab, share)).steps;
    await panel.waitForText(countOf(commits, 'commit'), STATUS);
    return tab.driver.heapSize();
  };
  const early = await heapAfter(0.4);
  const late = await heapAfter(3.6);
  await panel.stop();
  assertFlat(name, early, late, ALLOWED_GROWTH);
  return {
    'Page heap after 200,000 renders, MB': megabytes(early),
    'Page heap after 2,000,000 renders, MB': megabytes(late),
  };
}

export async function largeRecording(bench: Bench): Promise<Figures> {
  const { panel } = bench;
  const { truth, took, file } = await recordAndStop(bench);
  assert.ok(file.length > 100e6, `The file has only ${megabytes(file.length)} MB.`);
  const folder = await mkdtemp(join(tmpdir(), 'render-profiler-'));
  try {
    await writeFile(join(folder, 'large.json'), file);
    await panel.press('Clear');
    await panel.waitForText('See what renders');
    await panel.driver.chooseFile(join(folder, 'large.json'));
    await until('the import', () => panel.canPress('Export'), PATIENCE);
    await checkSession(await panel.export(), truth);
  } finally {
    await rm(folder, { recursive: true });
  }
  return {
    'A large recording, exported and imported whole, MB': megabytes(file.length),
    'Stop to the last data shown, after that recording, ms': took,
  };
}

export async function renderLimit({ tab, panel }: Bench): Promise<Figures> {
  await panel.record();
  for (let renders = 0; renders <= LIMITS.renders; ) renders += (await runWorkload(tab, 1)).renders;
  await until('the recording to stop by itself', () => panel.canPress('Export'), PATIENCE);
  await panel.waitForText('limit');
  const [session] = (await readRecording(await panel.export())).runs;
  assert.deepEqual(new Set(session.notices.map(({ kind }) => kind)), new Set(['limit']));
  return { 'Renders kept when recording stopped at its limit': String(overviewOf(session).renders) };
}
