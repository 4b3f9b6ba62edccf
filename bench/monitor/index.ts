import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import { printTable } from '../support/table.ts';

const LIBRARY = new URL('../../dist/lib/monitor.js', import.meta.url);
const IDS = ['Store', 'ProductList', 'Cart', 'Search'];
const CALLS_BETWEEN_TASKS = 10_000;

async function gzippedSize(): Promise<number> {
  const source = `export { createMonitor, httpSink } from ${JSON.stringify(fileURLToPath(LIBRARY))};`;
  const { output } = await build({
    input: 'entry',
    write: false,
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : null),
        load: (id) => (id === 'entry' ? source : null),
      },
    ],
    output: { minify: true },
  });
  return gzipSync(output[0].code).length;
}

function usedMegabytes(): number {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function measure(sampleRate: number, calls: number): Promise<string[]> {
  const { createMonitor } = await import(LIBRARY.href);
  let delivered = 0;
  const sink = (batch: { samples: unknown[] }): void => {
    delivered += batch.samples.length;
  };
  const monitor = createMonitor({ sampleRate, tags: { release: '1.0' }, onAlert() {}, sinks: [sink] });
  let inOnRender = 0;
  let early = 0;
  for (let done = 0; done < calls; done += CALLS_BETWEEN_TASKS) {
    const start = performance.now();
    for (let call = done; call < done + CALLS_BETWEEN_TASKS; call++) {
      const duration = call % 1000 === 0 ? 25.5 : ((call * 7919) % 80) / 10;
      monitor.onRender(IDS[call & 3], 'update', duration, 9.5, call, call + duration);
    }
    inOnRender += performance.now() - start;
    await monitor.flush();
    await new Promise((next) => setTimeout(next));
    if (done === calls / 10) early = usedMegabytes();
  }
  assert.equal(monitor.stats('Cart').count, calls / IDS.length);
  assert.ok(delivered >= 0.9 * sampleRate * calls && monitor.dropped() === 0, 'Samples were lost.');
  return [String(sampleRate), ((inOnRender * 1000) / calls).toFixed(3), (usedMegabytes() - early).toFixed(2)];
}

export async function run({ quick }: { quick: boolean }): Promise<void> {
  const calls = quick ? 1_000_000 : 10_000_000;
  console.log(`createMonitor and httpSink, minified and gzipped: ${await gzippedSize()} bytes\n`);
  printTable([
    [
      `sampleRate, ${calls.toLocaleString('en')} calls`,
      'µs a call of onRender',
      'MB of growth after the first tenth',
    ],
    await measure(0.1, calls),
    await measure(1, calls),
  ]);
}
