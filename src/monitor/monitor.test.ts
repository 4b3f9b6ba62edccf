import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { consoleSink, createMonitor, googleAnalyticsSink, RetryLater } from './index.ts';

beforeEach(() => {
  vi.useFakeTimers();
  const draws = fc.sample(fc.noBias(fc.integer({ min: 0, max: 2 ** 30 - 1 })), { seed: 1, numRuns: 20_011 });
  let next = 0;
  vi.spyOn(Math, 'random').mockImplementation(() => draws[next++ % draws.length] / 2 ** 30);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function collecting(options = {}) {
  const batches = [];
  const monitor = createMonitor({
    ...options,
    sinks: [...(options.sinks ?? []), (batch) => batches.push(batch)],
  });
  const render = (durations, id = 'Cart') => {
    for (const duration of durations) monitor.onRender(id, 'update', duration, duration + 1, 0, duration);
  };
  return { monitor, batches, render, samples: () => batches.flatMap((batch) => batch.samples) };
}
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe('statistics', () => {
  test('are exact for few renders, and count those not sampled', () => {
    const { monitor, render } = collecting({ sampleRate: 0 });
    monitor.onRender('Cart', 'mount', 20, 30, 0, 20);
    render(times(19, (index) => index + 1));
    expect(monitor.stats('Cart')).toEqual({
      count: 20,
      mean: 10.5,
      min: 1,
      max: 20,
      p50: 10,
      p95: 19,
      p99: 20,
      savedTime: 19,
    });
    expect(monitor.stats('constructor')).toBeUndefined();
  });

  test('keep percentiles within 1% for many', () => {
    const { monitor, render } = collecting();
    const durations = times(20_000, () => Math.exp(8 * Math.random() - 3));
    render(durations);
    durations.sort((a, b) => a - b);
    const { p50, p95, p99 } = monitor.stats('Cart');
    for (const [figure, rank] of [
      [p50, 10_000],
      [p95, 19_000],
      [p99, 19_800],
    ]) {
      expect(Math.abs(figure / durations[rank - 1] - 1)).toBeLessThan(0.01);
    }
  });

  test('keep the last renders, grouped by commit', () => {
    const { monitor, render } = collecting({ keep: 2 });
    render([1, 2, 3]);
    render([3], 'Store');
    expect(monitor.recent('Cart').map((each) => each.actualDuration)).toEqual([2, 3]);
    expect(
      monitor.commits().map(({ commitTime, renders }) => [commitTime, renders.map(({ id }) => id)]),
    ).toEqual([
      [2, ['Cart']],
      [3, ['Cart', 'Store']],
    ]);
  });

  test('cover a bounded number of ids, while all are still sent', async () => {
    const { monitor, render, samples } = collecting();
    for (let id = 0; id < 1500; id++) render([1], `Row ${id}`);
    await monitor.flush();
    expect([monitor.ids().length, samples().length]).toEqual([1000, 1500]);
  });
});

describe('alerts', () => {
  async function alertsFor(durations, options, id) {
    const alerts = [];
    collecting({ ...options, onAlert: (alert) => alerts.push(alert) }).render(durations, id);
    expect(alerts).toEqual([]);
    await vi.advanceTimersByTimeAsync(0);
    return alerts;
  }

  test('follow the threshold of the id, or else the overall one', async () => {
    const options = { slowMs: 10, slowMsById: { Map: 50 } };
    expect(await alertsFor([10, 11], options)).toEqual([
      { kind: 'slow', id: 'Cart', duration: 11, threshold: 10 },
    ]);
    expect(await alertsFor([11, 51], options, 'Map')).toMatchObject([{ duration: 51, threshold: 50 }]);
  });

  test('report a rise once, and clock noise never', async () => {
    expect(await alertsFor([2, 2, 2, 2, 2, 4, 4, 4, 4, 4, 6, 6])).toEqual([
      { kind: 'degrading', id: 'Cart', recent: 4, earlier: 2 },
    ]);
    expect(await alertsFor([0, 0, 0, 0, 0, 1, 1, 1, 1, 1])).toEqual([]);
  });
});

describe('sampling', () => {
  const durations = times(10_000, (index) => (index % 100 === 0 ? 40 : index % 10));

  test('keeps every slow render, with weights that leave totals unbiased', async () => {
    const { monitor, render, samples } = collecting({ sampleRate: 0.1 });
    render(durations);
    await monitor.flush();
    expect(
      samples()
        .filter((each) => each.actualDuration === 40)
        .map((each) => each.weight),
    ).toEqual(times(100, () => 1));
    expect(samples().length).toBeLessThan(1300);
    expect(sum(samples().map((each) => each.weight * each.actualDuration)) / sum(durations)).toBeCloseTo(
      1,
      1,
    );
  });

  test('by visit takes all of a visit or only its slow renders', async () => {
    const visits = times(400, () => collecting({ sampleRate: 0.25, sampleBy: 'visit' }));
    for (const { render } of visits) render([1, 2, 3, 40]);
    await Promise.all(visits.map(({ monitor }) => monitor.flush()));
    const weights = visits.map(({ samples }) =>
      samples()
        .map((each) => each.weight)
        .join(),
    );
    expect(new Set(weights)).toEqual(new Set(['1', '4,4,4,1']));
    expect(weights.filter((each) => each !== '1').length / 400).toBeCloseTo(0.25, 1);
  });

  test('gives each sample the tags of its moment', async () => {
    const { monitor, render, samples } = collecting({ tags: { release: '1', route: '/' } });
    render([1]);
    monitor.setTags({ route: undefined, variant: 'b' });
    render([1]);
    await monitor.flush();
    expect(samples().map((each) => each.tags)).toEqual([
      { release: '1', route: '/' },
      { release: '1', variant: 'b' },
    ]);
  });

  test.each([
    { sampleRate: 10 },
    { sampleRate: Number.NaN },
    { slowMs: '16' },
    { batchSize: 0 },
    { keep: 1.5 },
  ])('refuses %o', (options) => {
    expect(() => createMonitor(options)).toThrow(Object.keys(options)[0]);
  });
});

describe('delivery', () => {
  test('goes by size and by time, never during a render', async () => {
    const { render, batches } = collecting({ batchSize: 3, flushMs: 1000 });
    render([1, 2, 3]);
    expect(batches).toHaveLength(0);
    await vi.advanceTimersByTimeAsync(0);
    render([4]);
    await vi.advanceTimersByTimeAsync(999);
    expect(batches).toHaveLength(1);
    await vi.advanceTimersByTimeAsync(1);
    expect(batches.map((batch) => batch.samples.length)).toEqual([3, 1]);
    expect(batches[0].batchId).not.toBe(batches[1].batchId);
  });

  test('keeps a batch within 64 KiB whatever its tags', async () => {
    const { monitor, render, batches, samples } = collecting({ tags: { route: '語'.repeat(2000) } });
    render(times(100, () => 1));
    await monitor.flush();
    expect(samples()).toHaveLength(100);
    expect(Math.max(...batches.map((batch) => Buffer.byteLength(JSON.stringify(batch))))).toBeLessThan(
      65_536,
    );
  });

  test('counts what a full queue drops, and keeps room for slow renders', async () => {
    const { monitor, render, batches, samples } = collecting({ maxQueue: 100 });
    render([...times(500, () => 1), 99]);
    await monitor.flush();
    expect(samples().at(-1).actualDuration).toBe(99);
    expect(samples().length + monitor.dropped()).toBe(501);
    expect(batches[0].dropped).toBe(410);
  });

  test('goes on past sinks that throw, reject or hang', async () => {
    const failing = [
      () => JSON.parse(''),
      () => Promise.reject(new Error('down')),
      () => new Promise(() => {}),
    ];
    const { monitor, render, samples } = collecting({ sinks: failing, batchSize: 1 });
    render([1, 2]);
    const flushed = monitor.flush();
    await vi.advanceTimersByTimeAsync(3000);
    await flushed;
    expect([samples().length, monitor.dropped()]).toEqual([2, 2]);
  });

  test('repeats a batch after growing pauses, or after the pause asked for', async () => {
    const tries = [];
    const sink = ({ batchId }) => {
      tries.push({ batchId, at: Date.now() });
      if (tries.length < 5) throw new RetryLater(tries.length === 4 ? 90_000 : undefined);
    };
    const { monitor, render } = collecting({ sinks: [sink] });
    render([1]);
    await vi.runAllTimersAsync();
    const pauses = tries.slice(1).map(({ at }, index) => at - tries[index].at);
    expect(new Set(tries.map(({ batchId }) => batchId)).size).toBe(1);
    expect(pauses).toEqual(pauses.toSorted((a, b) => a - b));
    expect([pauses[3], monitor.dropped()]).toEqual([90_000, 0]);
  });

  test('ends with stop', async () => {
    const { monitor, render, samples } = collecting();
    render([1]);
    await monitor.stop();
    render([2]);
    await monitor.flush();
    expect(samples()).toHaveLength(1);
  });
});

describe('sinks', () => {
  test('the console gets a row for each sample', async () => {
    const table = vi.fn();
    const { monitor, render } = collecting({ sinks: [consoleSink({ table })], tags: { route: '/' } });
    render([2]);
    await monitor.flush();
    expect(table.mock.calls).toMatchObject([[[{ id: 'Cart', actualDuration: 2, route: '/' }]]]);
  });

  test('Google Analytics gets events in the dataLayer form, within its limits', async () => {
    const dataLayer = [];
    const gtag = (...command) => dataLayer.push(command);
    const awkward = ['ga_x', '1st', '_private', 'a-b c', 'n'.repeat(60), 'event'];
    const tags = Object.fromEntries(
      [...times(30, (index) => `t${index}`), ...awkward].map((name) => [name, 'v'.repeat(300)]),
    );
    const { monitor, render } = collecting({
      sinks: [googleAnalyticsSink(gtag), googleAnalyticsSink(dataLayer)],
      tags,
    });
    render([2.5]);
    await monitor.flush();
    const [[command, name, parameters], pushed] = dataLayer;
    expect([command, name]).toEqual(['event', 'react_render']);
    expect(pushed).toEqual({ event: 'react_render', ...parameters });
    expect(parameters).toMatchObject({ profiler_id: 'Cart', phase: 'update', duration_ms: 2.5, weight: 1 });
    expect(Object.keys(parameters)).toHaveLength(25);
    for (const [key, value] of Object.entries(parameters)) {
      expect(key).toMatch(/^(?!ga_|google_|firebase_)[a-z]\w{0,39}$/i);
      expect(String(value).length).toBeLessThanOrEqual(100);
    }
  });
});
