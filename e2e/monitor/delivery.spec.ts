import { expect, test } from '@playwright/test';
import { buildReport } from '../../src/analysis/report.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import { serveApp } from '../support/serve.ts';
import { createCollector } from './collector.ts';

let collector;
let server;

test.beforeEach(async ({ page }) => {
  collector = createCollector();
  server = await serveApp(
    { entry: new URL('apps/http.js', import.meta.url), build: 'profiling' },
    { routes: { '/api/metrics': collector.route, '/other': 'Another page' } },
  );
  await page.goto(server.url);
});
test.afterEach(() => server.close());

function uniqueBatches() {
  const batches = collector.bodies.map((body) => JSON.parse(body));
  const order = ({ batchId }) => Number(batchId.split('-').at(-1));
  return [...new Map(batches.map((batch) => [batch.batchId, batch])).values()].sort(
    (a, b) => order(a) - order(b),
  );
}
const delivered = () =>
  uniqueBatches().flatMap((batch) => batch.samples.map(({ weight, ...render }) => render));

test('every sample arrives once through a collector that fails and recovers, and a page exit', async ({
  page,
}) => {
  collector.failures.push(503, 'lost-answer');
  await page.evaluate('render(59)');
  await expect.poll(() => delivered().length).toBe(60);
  expect(collector.bodies.length).toBeGreaterThan(uniqueBatches().length);

  // At exit, one batch is waiting for its retry, four are queued behind it, and the last is not full.
  collector.failures.push(429);
  const refused = page.waitForResponse((response) => response.status() === 429);
  await page.evaluate('render(100)');
  await refused;
  const log = await page.evaluate(`performance.measure('Gallery'); performance.measure('Other'); render(7)`);
  await page.goto(`${server.url}other`);
  await expect.poll(delivered).toEqual(log);
  expect(uniqueBatches().flatMap((batch) => batch.measures.map(({ name }) => name))).toEqual(['Gallery']);

  const report = buildReport(await readRecording(collector.bodies.join('\n')));
  expect(report.profilers).toMatchObject([
    { id: 'Cart', count: 167, max: Math.max(...log.map((call) => call.actualDuration)) },
  ]);
  expect(report.timings).toMatchObject([{ name: 'Gallery' }]);
});

test('closing the tab delivers what is pending', async ({ page }) => {
  const log = await page.evaluate('render(5)');
  await page.close();
  await expect.poll(delivered).toEqual(log);
});
