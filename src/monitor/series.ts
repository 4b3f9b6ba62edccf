import type { Phase, Render } from './batch.ts';

export interface Stats {
  /** Of all renders, sampled or not. */
  count: number;
  mean: number;
  min: number;
  max: number;
  /** By nearest rank: exact while every render is among the recent ones, then within 1%. */
  p50: number;
  p95: number;
  p99: number;
  /** `baseDuration − actualDuration`, summed over updates. */
  savedTime: number;
}

export const TREND_WINDOW = 5;

const PHASES: Phase[] = ['mount', 'update', 'nested-update'];
const FIELDS = 5;
// Each bucket is 2% wider than the last, from a microsecond to over five minutes.
const LEAST_MS = 0.001;
const GROWTH = Math.log(1.02);
const BUCKETS = 1000;

/** The figures of one `<Profiler>` id, in fixed memory and with no allocation for a render. */
export class Series {
  count = 0;
  /** The last render set off the trend alert, or followed one that did. */
  degrading = false;
  private sum = 0;
  private saved = 0;
  private min = Number.POSITIVE_INFINITY;
  private max = 0;
  private readonly buckets = new Uint32Array(BUCKETS);
  private readonly kept: number;
  private readonly ring: Float64Array;

  constructor(kept: number) {
    this.kept = kept;
    this.ring = new Float64Array(kept * FIELDS);
  }

  add(phase: Phase, actual: number, base: number, startTime: number, commitTime: number): void {
    const { ring } = this;
    const at = (this.count++ % this.kept) * FIELDS;
    ring[at] = actual;
    ring[at + 1] = base;
    ring[at + 2] = startTime;
    ring[at + 3] = commitTime;
    ring[at + 4] = PHASES.indexOf(phase);
    this.sum += actual;
    if (phase !== 'mount') this.saved += base - actual || 0;
    if (actual < this.min) this.min = actual;
    if (actual > this.max) this.max = actual;
    this.buckets[
      actual > LEAST_MS ? Math.min(BUCKETS - 1, Math.ceil(Math.log(actual / LEAST_MS) / GROWTH)) : 0
    ]++;
  }

  /** The mean of five renders in a row, the last of them `back` renders ago. */
  windowMean(back: number): number {
    let sum = 0;
    for (let index = this.count - back - TREND_WINDOW; index < this.count - back; index++) {
      sum += this.ring[(index % this.kept) * FIELDS];
    }
    return sum / TREND_WINDOW;
  }

  recent(id: string): Render[] {
    const renders: Render[] = [];
    for (let index = Math.max(0, this.count - this.kept); index < this.count; index++) {
      const [actualDuration, baseDuration, startTime, commitTime, phase] = this.ring.subarray(
        (index % this.kept) * FIELDS,
      );
      renders.push({ id, phase: PHASES[phase], actualDuration, baseDuration, startTime, commitTime });
    }
    return renders;
  }

  stats(): Stats {
    const { count, min, max } = this;
    return {
      count,
      mean: this.sum / count,
      min,
      max,
      p50: this.percentile(50),
      p95: this.percentile(95),
      p99: this.percentile(99),
      // Clock noise can put a single actual duration above its base, so only the sum is held at 0.
      savedTime: Math.max(0, this.saved),
    };
  }

  private percentile(percent: number): number {
    let rank = Math.ceil((percent * this.count) / 100);
    if (this.count <= this.kept) {
      return this.recent('')
        .map((render) => render.actualDuration)
        .sort((a, b) => a - b)[rank - 1];
    }
    const bucket = this.buckets.findIndex((inBucket) => {
      rank -= inBucket;
      return rank <= 0;
    });
    const middle = bucket && LEAST_MS * Math.exp((bucket - 0.5) * GROWTH);
    return Math.min(this.max, Math.max(this.min, middle));
  }
}
