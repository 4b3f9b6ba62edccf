import type { Sink } from '../batch.ts';
import { METRIC_NAMES, readingsOf } from './readings.ts';

/** The part of Sentry's SDK that the sink uses. */
interface Sentry {
  metrics: {
    distribution(
      name: string,
      value: number,
      options: { unit: string; attributes: Record<string, string | number> },
    ): void;
  };
}

export function sentrySink(sentry: Sentry): Sink {
  return (batch) => {
    for (const { kind, duration, weight, attributes } of readingsOf(batch)) {
      sentry.metrics.distribution(METRIC_NAMES[kind], duration, {
        unit: 'millisecond',
        attributes: { ...attributes, weight },
      });
    }
  };
}
