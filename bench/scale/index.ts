import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { serveSite } from '../../e2e/panel/support/site.ts';
import { requireBrowser } from '../../src/cli/browsers/find.ts';
import { LOOPBACK_CHROMIUM_FLAGS } from '../../src/cli/browsers/flags.ts';
import { type Case, printResults } from './report.ts';
import { takeSample } from './sample.ts';
import { type Shape, syntheticSession } from './synthetic-session.ts';

/** A million renders each. */
const SHAPES: Record<string, Shape> = {
  large: { commits: 200, rendersPerCommit: 5000 },
  small: { commits: 100_000, rendersPerCommit: 10 },
};

interface Options {
  quick: boolean;
  rounds?: string;
  /** `large`, `small` or both with a comma. */
  workloads?: string;
}

export async function run({ quick, workloads, ...options }: Options): Promise<void> {
  const rounds = Number(options.rounds ?? (quick ? 1 : 3));
  const shapes = Object.entries(SHAPES).filter(([name]) => workloads?.split(',').includes(name) ?? true);
  if (shapes.length === 0)
    throw new Error(`The workloads of scale are ${Object.keys(SHAPES).join(' and ')}.`);
  const folder = await mkdtemp(join(tmpdir(), 'render-profiler-scale-'));
  const site = await serveSite();
  const browser = await chromium.launch({
    executablePath: requireBrowser('chromium'),
    args: [...LOOPBACK_CHROMIUM_FLAGS],
  });

  async function measure(shape: Shape): Promise<Case> {
    const file = join(folder, 'scale.session.json');
    const text = syntheticSession(shape);
    await writeFile(file, text);
    const result: Case = { shape, megabytes: text.length / 1e6, samples: [] };
    for (let round = 0; round < rounds; round++) {
      result.samples.push(await takeSample(browser, `${site.url}index.html`, file, shape));
    }
    return result;
  }

  try {
    const pairs: [Case, Case][] = [];
    for (const [, shape] of shapes) {
      pairs.push([await measure({ ...shape, commits: shape.commits / 10 }), await measure(shape)]);
    }
    console.log(
      `The panel at 1400 × 800 in Chromium ${browser.version()}, median of ${rounds}. Tasks and frames are the`,
      'main thread’s, from the browser’s trace, with CPU time in brackets.\n',
    );
    printResults(pairs);
  } finally {
    await browser.close();
    await site.close();
    await rm(folder, { recursive: true });
  }
}
