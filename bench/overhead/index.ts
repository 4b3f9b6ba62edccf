import { type Browser, chromium } from '@playwright/test';
import { bundleApp, type ReactBuild } from '../../e2e/support/bundle-app.ts';
import { serve, type TestServer } from '../../e2e/support/serve.ts';
import { requireBrowser } from '../../src/cli/browsers/find.ts';
import { LOOPBACK_CHROMIUM_FLAGS } from '../../src/cli/browsers/flags.ts';
import { sampleWithDevtools } from './devtools-sample.ts';
import { RECORDERS } from './recorders.ts';
import { printResults, type Results } from './report.ts';
import { type Sample, sampleInPage } from './sample.ts';

interface Options {
  quick: boolean;
  rounds?: string;
  /** Each a list with commas. */
  workloads?: string;
  builds?: string;
  recorders?: string;
}

const WORKLOADS = ['wide', 'sparse', 'churn', 'realistic', 'data-grid'];
const PLANS: Record<ReactBuild, { share: number; rounds: number; recorders: string[] }> = {
  profiling: { share: 1, rounds: 7, recorders: Object.keys(RECORDERS) },
  // It is many times slower, so fewer commits take as long.
  development: { share: 0.1, rounds: 3, recorders: ['empty', 'idle', 'ours', 'devtools'] },
  production: { share: 1, rounds: 3, recorders: ['empty', 'idle', 'ours'] },
};
// While CPU time is being read, each call of `console.timeStamp` becomes very dear.
const PRELUDE = '<script>console.timeStamp = () => {}</script>';

function choose<Name extends string>(asked: string | undefined, all: Name[], fallback: Name[] = all): Name[] {
  const names = (asked?.split(',') as Name[] | undefined) ?? fallback;
  const unknown = names.find((name) => !all.includes(name));
  if (unknown) throw new Error(`"${unknown}" is none of ${all.join(', ')}.`);
  return names;
}

async function servePages(workload: string, build: ReactBuild, recorders: string[]): Promise<TestServer> {
  const { js } = await bundleApp({ entry: new URL(`workloads/${workload}.jsx`, import.meta.url), build });
  const server = await serve({ '/app.js': js });
  for (const name of recorders) {
    const paths = (await RECORDERS[name].scripts()).map((script, index) => {
      server.routes[`/${name}-${index}.js`] = script;
      return `/${name}-${index}.js`;
    });
    const scripts = [...paths, '/app.js'].map((path) => `<script src="${path}"></script>`).join('');
    server.routes[`/${name}`] = `<!doctype html><div id="root"></div>${PRELUDE}${scripts}`;
  }
  return server;
}

async function runBuild(browser: Browser, build: ReactBuild, options: Options): Promise<void> {
  const plan = PLANS[build];
  const roundCount = Number(options.rounds ?? (options.quick ? 1 : plan.rounds));
  const names = [
    ...new Set(['empty', ...choose(options.recorders, Object.keys(RECORDERS), plan.recorders)]),
  ].filter((name) => build !== 'production' || !RECORDERS[name].needsTimers);
  const results: Results = new Map();
  for (const workload of choose(options.workloads, WORKLOADS)) {
    const server = await servePages(workload, build, names);
    const rounds: Record<string, Sample>[] = Array.from({ length: roundCount }, () => ({}));
    try {
      for (const [index, round] of rounds.entries()) {
        for (let turn = 0; turn < names.length; turn++) {
          const name = names[(turn + index) % names.length];
          const { share = 1, maxRounds = roundCount, failsOn } = RECORDERS[name];
          if (index >= maxRounds || workload === failsOn) continue;
          const sample = await (RECORDERS[name].devtools
            ? sampleWithDevtools(server.url + name, RECORDERS[name], plan.share * share)
            : sampleInPage(browser, server.url + name, RECORDERS[name], plan.share * share));
          round[name] = { ...sample, running: sample.running / share, total: sample.total / share };
        }
      }
    } finally {
      await server.close();
    }
    results.set(workload, rounds);
  }
  const labels = Object.fromEntries(Object.entries(RECORDERS).map(([name, { label }]) => [name, label]));
  printResults(`${build} build, ${roundCount} rounds`, results, labels);
}

export async function run(options: Options): Promise<void> {
  const browser = await chromium.launch({
    executablePath: requireBrowser('chromium'),
    args: [...LOOPBACK_CHROMIUM_FLAGS],
  });
  console.log(`Main-thread CPU time as a multiple of the empty hook's, in Chromium ${browser.version()}\n`);
  try {
    for (const build of choose(options.builds, Object.keys(PLANS) as ReactBuild[])) {
      await runBuild(browser, build, options);
    }
  } finally {
    await browser.close();
  }
}
