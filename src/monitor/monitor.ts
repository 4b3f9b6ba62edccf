import { type AlertOptions, createAlerts } from './alerts.ts';
import type { Phase, Render, Tags } from './batch.ts';
import { createDelivery, type DeliveryOptions } from './delivery.ts';
import { watchPage } from './page.ts';
import { Series, type Stats, TREND_WINDOW } from './series.ts';

export interface MonitorOptions extends AlertOptions, DeliveryOptions {
  /** The share of renders, or of visits, that is sent: from 0 to 1, and 1 by default. */
  sampleRate?: number;
  sampleBy?: 'render' | 'visit';
  /** A longer render is always sent, and raises an alert; 16 by default. */
  slowMs?: number;
  /** The same for single Profiler ids and measure names. */
  slowMsById?: Record<string, number>;
  /** How many of each id's renders `recent` keeps; 100 by default. */
  keep?: number;
  tags?: Tags;
  /** The names of the `performance.measure` entries to take as well. */
  measures?: string[];
}

export interface Monitor {
  onRender(
    id: string,
    phase: Phase,
    actualDuration: number,
    baseDuration: number,
    startTime: number,
    commitTime: number,
  ): void;
  /** The Profiler ids and measure names seen so far. */
  ids(): string[];
  stats(id: string): Stats | undefined;
  /** Oldest first. */
  recent(id: string): Render[];
  /** The recent renders of all Profilers, grouped by the commit that they share. Oldest first. */
  commits(): { commitTime: number; renders: Render[] }[];
  /** Adds or replaces tags for the samples that follow; `undefined` removes one. */
  setTags(tags: Partial<Tags>): void;
  /** Samples lost to a full queue or a failing sink. Of several sinks, the worst counts. */
  dropped(): number;
  /** Resolves once the sinks have taken everything, or after `timeoutMs` (3,000) while they go on trying. */
  flush(timeoutMs?: number): Promise<void>;
  /** Flushes, and ignores all later renders. */
  stop(): Promise<void>;
}

/** Ids made from data, such as one for each row, must not grow memory without end. */
const MAX_IDS = 1000;
const FLUSH_TIMEOUT_MS = 3000;

function checkOptions(options: MonitorOptions): void {
  const check = (name: keyof MonitorOptions, least: number, most = Number.POSITIVE_INFINITY): void => {
    const value = options[name] ?? least;
    if (typeof value === 'number' && value >= least && value <= most && (!least || value % 1 === 0)) return;
    throw new RangeError(`createMonitor: ${name} cannot be ${value}; its range is ${least} to ${most}.`);
  };
  check('sampleRate', 0, 1);
  for (const name of ['slowMs', 'flushMs', 'trendFloorMs'] as const) check(name, 0);
  for (const name of ['keep', 'batchSize', 'maxQueue'] as const) check(name, 1);
}

export function createMonitor(options: MonitorOptions = {}): Monitor {
  checkOptions(options);
  const { sampleRate = 1, sampleBy, slowMs = 16, keep = 100, measures } = options;
  const thresholds = new Map(Object.entries(options.slowMsById ?? {}));
  const profilers = new Map<string, Series>();
  const measured = new Map<string, Series>();
  const alert = createAlerts(options);
  const delivery = createDelivery(options);
  let visitDraw: number | undefined;
  let tags: Tags | undefined;
  let stopped = false;

  function seriesOf(table: Map<string, Series>, id: string): Series | undefined {
    let series = table.get(id);
    if (!series && table.size < MAX_IDS) {
      series = new Series(Math.max(keep, 2 * TREND_WINDOW));
      table.set(id, series);
    }
    return series;
  }

  /** Raises any alert, and returns the weight to send this with, or 0 to leave it out. */
  function weigh(id: string, duration: number, series?: Series): number {
    const threshold = thresholds.get(id) ?? slowMs;
    alert?.(id, duration, threshold, series);
    if (duration > threshold) return delivery.admits(true) ? 1 : 0;
    visitDraw ??= Math.random();
    const draw = sampleBy === 'visit' ? visitDraw : Math.random();
    return draw < sampleRate && delivery.admits(false) ? 1 / sampleRate : 0;
  }

  function onMeasure({ name, startTime, duration }: PerformanceEntry): void {
    if (!measures?.includes(name)) return;
    const series = seriesOf(measured, name);
    series?.add('update', duration, duration, startTime, startTime + duration);
    const weight = weigh(name, duration, series);
    if (weight) delivery.add({ name, startTime, duration, weight, tags });
  }

  const find = (id: string): Series | undefined => profilers.get(id) ?? measured.get(id);
  const unwatch = watchPage(measures && onMeasure, delivery.sendAll);
  const monitor: Monitor = {
    onRender(id, phase, actualDuration, baseDuration, startTime, commitTime): void {
      if (stopped || !(actualDuration >= 0)) return;
      const series = seriesOf(profilers, id);
      series?.add(phase, actualDuration, baseDuration, startTime, commitTime);
      const weight = weigh(id, actualDuration, series);
      if (weight)
        delivery.add({ id, phase, actualDuration, baseDuration, startTime, commitTime, weight, tags });
    },
    ids: () => [...profilers.keys(), ...measured.keys()],
    stats: (id) => find(id)?.stats(),
    recent: (id) => find(id)?.recent(id).slice(-keep) ?? [],
    commits(): ReturnType<Monitor['commits']> {
      const byTime = new Map<number, Render[]>();
      for (const render of [...profilers.keys()].flatMap(monitor.recent)) {
        byTime.set(render.commitTime, [...(byTime.get(render.commitTime) ?? []), render]);
      }
      return [...byTime].sort(([a], [b]) => a - b).map(([commitTime, renders]) => ({ commitTime, renders }));
    },
    setTags(changes): void {
      const entries = Object.entries({ ...tags, ...changes }).filter(([, value]) => value !== undefined);
      // Samples share the object, so it is replaced and never changed.
      tags = Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
    },
    dropped: delivery.dropped,
    flush: (timeoutMs = FLUSH_TIMEOUT_MS) => delivery.flush(timeoutMs),
    stop(): Promise<void> {
      stopped = true;
      unwatch();
      return monitor.flush();
    },
  };
  if (options.tags) monitor.setTags(options.tags);
  return monitor;
}
