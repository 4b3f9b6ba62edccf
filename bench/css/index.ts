import { readFileSync } from 'node:fs';
import { type Browser, chromium } from '@playwright/test';
import { median } from 'simple-statistics';
import { bundleApp } from '../../e2e/support/bundle-app.ts';
import { serve } from '../../e2e/support/serve.ts';
import { requireBrowser } from '../../src/cli/browsers/find.ts';
import { LOOPBACK_CHROMIUM_FLAGS } from '../../src/cli/browsers/flags.ts';
import { measure } from '../overhead/sample.ts';
import { printTable } from '../support/table.ts';

interface Case {
  label: string;
  css: string;
  /** Whether the rules match anything, which each sample is checked against. */
  matches?: true;
  prelude?: string;
}

const SELECTORS = [
  '.product-gallery',
  '.product-gallery.heavy',
  '#checkout',
  '.cart > li',
  '.dialog[open]',
  '.menu .item',
  '.toast:not(.leaving)',
  '[data-state="loading"]',
  'table.orders tr',
];

function rules(selectors: string[]): string {
  return selectors
    .map(
      (selector, n) => `@toggle t${n} { activate-at: ${selector} } @profile P${n} { toggle-trigger: t${n} }`,
    )
    .join('\n');
}

const CASES: Case[] = [
  {
    label: '@profile left out',
    css: '',
    prelude: "window[Symbol.for('render-profiler.css')].onRecordingChange = () => {}",
  },
  { label: 'No rules', css: '' },
  {
    label: 'Ten rules, one of which matches a row of each commit',
    css: rules([...SELECTORS, 'span[data-id$="000"]']),
    matches: true,
  },
  { label: 'Ten rules, one of which matches every row', css: rules([...SELECTORS, 'span']), matches: true },
];

async function cpuTime(
  browser: Browser,
  url: string,
  { label, matches }: Case,
  share: number,
): Promise<number> {
  const page = await browser.newPage();
  try {
    await page.goto(url);
    const controls = {
      start: () => page.evaluate('__RENDER_PROFILER__.start({ places: false })'),
      stop: () => page.evaluate('__RENDER_PROFILER__.stop().then((text) => { window.result = text })'),
      result: () => page.evaluate<string>('window.result'),
    };
    const { running } = await measure(page, controls, share);
    const measured = (await controls.result()).includes('"origin":"css"');
    if (measured !== Boolean(matches)) throw new Error(`"${label}" gave ${measured ? '' : 'no '}measures.`);
    return running;
  } finally {
    await page.close();
  }
}

/** What `@profile` adds to a recording of the churn workload. */
export async function run(options: { quick: boolean; rounds?: string }): Promise<void> {
  const roundCount = Number(options.rounds ?? (options.quick ? 3 : 15));
  const { js } = await bundleApp({ entry: 'bench/overhead/workloads/churn.jsx', build: 'profiling' });
  const recorder = readFileSync(new URL('../../dist/recorder.js', import.meta.url), 'utf8');
  const server = await serve({ '/app.js': js, '/recorder.js': recorder });
  for (const [index, { css, prelude = '' }] of CASES.entries()) {
    // While CPU time is being read, each call of `console.timeStamp` becomes very dear.
    server.routes[`/${index}`] = `<!doctype html><style>${css}</style><div id="root"></div>
      <script src="/recorder.js"></script><script>console.timeStamp = () => {}; ${prelude}</script>
      <script src="/app.js"></script>`;
  }
  const browser = await chromium.launch({
    executablePath: requireBrowser('chromium'),
    args: [...LOOPBACK_CHROMIUM_FLAGS],
  });
  try {
    const rounds: number[][] = Array.from({ length: roundCount }, () => []);
    for (const [shift, round] of rounds.entries()) {
      for (const turn of CASES.keys()) {
        const index = (turn + shift) % CASES.length;
        round[index] = await cpuTime(browser, server.url + index, CASES[index], options.quick ? 0.3 : 1);
      }
    }
    console.log(
      `Main-thread CPU time while recording churn, Chromium ${browser.version()}, ${roundCount} rounds\n`,
    );
    printTable([
      ['', 'Median', 'Ratio', 'Range'],
      ...CASES.map(({ label }, index) => {
        const ratios = rounds.map((round) => round[index] / round[0]);
        return [
          label,
          `${Math.round(1000 * median(rounds.map((round) => round[index])))} ms`,
          median(ratios).toFixed(2),
          `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`,
        ];
      }),
    ]);
  } finally {
    await browser.close();
    await server.close();
  }
}
