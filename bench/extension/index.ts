import { BROWSERS, type BrowserName, launch } from '../../e2e/support/devtools/index.ts';
import { appRoutes, serve } from '../../e2e/support/serve.ts';
import { printTable } from '../support/table.ts';
import { measureIdlePage } from './idle-page.ts';
import {
  type Bench,
  type Figures,
  heapWhileStreaming,
  largeRecording,
  renderLimit,
  stopLatency,
} from './recordings.ts';

interface Measurement {
  app: keyof typeof APPS;
  take(bench: Bench): Promise<Figures>;
}

const APPS = { wide: '../overhead/workloads/wide.jsx', keys: 'long-keys.jsx' };
const MEASUREMENTS: Record<string, Measurement> = {
  stop: { app: 'wide', take: stopLatency },
  heap: { app: 'wide', take: heapWhileStreaming },
  large: { app: 'keys', take: largeRecording },
  limit: { app: 'wide', take: renderLimit },
};
const ALL = ['idle', ...Object.keys(MEASUREMENTS)];
const QUICK = ['idle', 'stop'];

/** Each in a browser of its own, so that none pays for what an earlier one left. */
async function measureIn(name: BrowserName, site: string, { app, take }: Measurement): Promise<Figures> {
  const browser = await launch(name);
  try {
    const tab = await browser.open(`${site}${app}/`);
    await tab.evaluate('workload.mount()');
    const panel = await tab.openPanel();
    await panel.waitForText('See what renders');
    return await take({ name, tab, panel });
  } finally {
    await browser.close();
  }
}

/** A failure is reported, and leaves the other figures standing. */
async function measureAll(name: BrowserName, site: string, measurements: Measurement[]): Promise<Figures> {
  const figures: Figures = {};
  for (const measurement of measurements) {
    try {
      Object.assign(figures, await measureIn(name, site, measurement));
    } catch (error) {
      console.error(`${measurement.take.name} failed in ${name}:`, error);
      process.exitCode = 1;
    }
  }
  return figures;
}

/** `workloads` picks measurements by name, with commas. */
export async function run({ quick, workloads }: { quick: boolean; workloads?: string }): Promise<void> {
  const chosen = workloads?.split(',') ?? (quick ? QUICK : ALL);
  const unknown = chosen.find((name) => !ALL.includes(name));
  if (unknown) throw new Error(`"${unknown}" is none of ${ALL.join(', ')}.`);
  if (chosen.includes('idle')) await measureIdlePage(quick ? 5 : 21);
  const measurements = chosen.flatMap((name) => MEASUREMENTS[name] ?? []);
  if (measurements.length === 0) return;

  const server = await serve({});
  try {
    for (const [app, path] of Object.entries(APPS)) {
      const entry = new URL(path, import.meta.url);
      Object.assign(server.routes, await appRoutes({ entry, build: 'profiling' }, `/${app}/`));
    }
    const columns: Figures[] = [];
    for (const name of BROWSERS) columns.push(await measureAll(name, server.url, measurements));
    const labels = [...new Set(columns.flatMap(Object.keys))];
    const rows = labels.map((label) => [label, ...columns.map((figures) => figures[label] ?? 'failed')]);
    printTable([['Recording to the open panel, profiling build', ...BROWSERS], ...rows]);
  } finally {
    await server.close();
  }
}
