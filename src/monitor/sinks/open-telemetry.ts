import type { Sink, Tags } from '../batch.ts';
import { METRIC_NAMES, readingsOf } from './readings.ts';

/** The part of OpenTelemetry's `Meter` that the sink uses. */
interface Meter {
  createHistogram(
    name: string,
    options: { unit: string; advice: { explicitBucketBoundaries: number[] } },
  ): { record(value: number, attributes: Tags): void };
}

const BOUNDARIES_MS = [0.5, 1, 2, 4, 8, 16, 33, 50, 100, 200, 500, 1000];

export function openTelemetrySink(meter: Meter): Sink {
  const options = { unit: 'ms', advice: { explicitBucketBoundaries: BOUNDARIES_MS } };
  const histograms = {
    render: meter.createHistogram(METRIC_NAMES.render, options),
    measure: meter.createHistogram(METRIC_NAMES.measure, options),
  };
  return (batch) => {
    for (const { kind, duration, weight, attributes } of readingsOf(batch)) {
      // A histogram takes no weight, so the value is repeated; rounding by chance keeps the count unbiased.
      for (let left = Math.floor(weight + Math.random()); left > 0; left--) {
        histograms[kind].record(duration, attributes);
      }
    }
  };
}
