import { expect, test } from '@playwright/test';
import { serveApp } from '../support/serve.ts';
import { createCollector } from './collector.ts';

// The browser of these tests resolves no host but loopback, and the policy allows only the page's own server.
const headers = { 'content-security-policy': "default-src 'self'" };
let collector;
let server;

test.beforeEach(async () => {
  collector = createCollector();
  const { route } = collector;
  const routes = { '/otel': route, '/api/1/envelope/': route, '/datadog': route, '/other': 'Another page' };
  server = await serveApp(
    { entry: new URL('apps/sdks.js', import.meta.url), build: 'profiling' },
    { routes, headers },
  );
});
test.afterEach(() => server.close());

const received = () =>
  collector.bodies.flatMap((body) => body.split('\n').filter(Boolean)).map((line) => JSON.parse(line));

test('OpenTelemetry gets a histogram whose count is that of all renders', async ({ page }) => {
  await page.goto(`${server.url}#open-telemetry`);
  await page.evaluate('render(4000), monitor.flush().then(() => provider.forceFlush())');
  const [[{ metrics }]] = received();
  expect(metrics[0].descriptor).toMatchObject({ name: 'react.render.duration', unit: 'ms' });
  const { attributes, value } = metrics[0].dataPoints.find((point) => point.attributes.phase === 'update');
  expect(attributes).toEqual({ profiler_id: 'Cart', phase: 'update', release: '1.2' });
  expect(value.buckets.boundaries).toContain(16);
  // Half are sampled, so 400 is over six standard deviations.
  expect(Math.abs(value.count - 4000)).toBeLessThan(400);
});

test('Sentry gets a distribution, even at page exit', async ({ page }) => {
  await page.goto(`${server.url}#sentry`);
  const log = await page.evaluate('render(3)');
  await page.goto(`${server.url}other`);
  await expect
    .poll(() => received().flatMap(({ items = [] }) => items))
    .toMatchObject(
      log.map(({ actualDuration, phase }) => ({
        name: 'react.render.duration',
        type: 'distribution',
        unit: 'millisecond',
        value: actualDuration,
        attributes: {
          profiler_id: { value: 'Cart' },
          phase: { value: phase },
          release: { value: '1.2' },
          weight: { value: 1 },
        },
      })),
    );
});

test('Datadog gets duration vitals, even at page exit', async ({ page }) => {
  await page.goto(`${server.url}#datadog`);
  await expect.poll(() => page.evaluate('datadogRum.getInternalContext()?.session_id')).toBeTruthy();
  const log = await page.evaluate('render(3)');
  await page.goto(`${server.url}other`);
  await expect
    .poll(() => received().filter(({ type, context }) => type === 'vital' && context.phase === 'update'))
    .toMatchObject(
      log.slice(1).map(({ actualDuration }) => ({
        vital: {
          name: 'react.render.duration',
          description: 'Cart',
          duration: Math.round(actualDuration * 1e6),
        },
        context: { profiler_id: 'Cart', release: '1.2', weight: 1 },
      })),
    );
});
