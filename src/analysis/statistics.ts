import { quickselect } from 'simple-statistics';

export interface Distribution {
  /** The sum of the weights: how many occurrences the values stand for. */
  count: number;
  total: number;
  mean: number;
  min: number;
  max: number;
  p50: number;
  p95: number;
}

/**
 * Percentiles are by nearest rank, so each is a value that was measured. With no values, `count` and `total`
 * are 0 and the rest NaN.
 */
export function distributionOf(values: ArrayLike<number>, weights?: ArrayLike<number>): Distribution {
  let count = 0;
  let total = 0;
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  let isWeighted = false;
  for (let i = 0; i < values.length; i++) {
    const weight = weights ? weights[i] : 1;
    count += weight;
    total += values[i] * weight;
    min = Math.min(min, values[i]);
    max = Math.max(max, values[i]);
    isWeighted ||= weight !== (weights ? weights[0] : 1);
  }
  const [p50, p95] = percentilesOf(values, isWeighted ? weights : undefined, count);
  const isEmpty = values.length === 0;
  return {
    count,
    total,
    mean: total / count,
    min: isEmpty ? Number.NaN : min,
    max: isEmpty ? Number.NaN : max,
    p50,
    p95,
  };
}

function percentilesOf(
  values: ArrayLike<number>,
  weights: ArrayLike<number> | undefined,
  count: number,
): number[] {
  const fractions = [0.5, 0.95];
  if (weights) {
    const sorted = new Float64Array(values).sort();
    return fractions.map((fraction) => weightedPercentile(sorted, values, weights, count * fraction));
  }
  const pool = new Float64Array(values);
  return fractions.map((fraction) => {
    if (pool.length === 0) return Number.NaN;
    const rank = Math.ceil(pool.length * fraction - 1e-9) - 1;
    quickselect(pool as unknown as number[], rank);
    return pool[rank];
  });
}

/** Bisects the sorted values, which is far quicker than sorting the weights along with them. */
function weightedPercentile(
  sorted: Float64Array,
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
  rank: number,
): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    let weightBelow = 0;
    for (let i = 0; i < values.length; i++) if (values[i] <= sorted[middle]) weightBelow += weights[i];
    if (weightBelow >= rank * (1 - 1e-9)) high = middle;
    else low = middle + 1;
  }
  return sorted[low];
}

/** The middle item; of an even number, the greater of the middle two, so that a budget errs on the strict side. */
export function medianBy<Item>(items: readonly Item[], figure: (item: Item) => number): Item {
  return items.toSorted((a, b) => figure(a) - figure(b))[items.length >> 1];
}

/** Adds a time that may be missing (NaN) to a sum that may be missing (null). */
export function addTime(sum: number | null, time: number): number | null {
  return Number.isNaN(time) ? sum : (sum ?? 0) + time;
}
