import type { Sink } from '../batch.ts';
import { METRIC_NAMES, readingsOf } from './readings.ts';

/** The part of `datadogRum` that the sink uses. */
interface DatadogRum {
  addDurationVital(
    name: string,
    options: {
      startTime: number;
      duration: number;
      description: string;
      context: Record<string, string | number>;
    },
  ): void;
}

export function datadogSink(rum: DatadogRum): Sink {
  return (batch) => {
    for (const { kind, name, start, duration, weight, attributes } of readingsOf(batch)) {
      rum.addDurationVital(METRIC_NAMES[kind], {
        startTime: Math.round(start),
        duration,
        description: name,
        context: { ...attributes, weight },
      });
    }
  };
}
