import type { Sink } from '../batch.ts';
import { type Reading, readingsOf } from './readings.ts';

type Parameters = Record<string, string | number>;
type Gtag = (command: 'event', name: string, parameters: Parameters) => void;

const EVENT_NAMES = { render: 'react_render', measure: 'browser_measure' } as const;
// Google Analytics 4 discards what goes past these limits.
const MAX_PARAMETERS = 25;
const MAX_NAME_LENGTH = 40;
const MAX_VALUE_LENGTH = 100;

function parameterName(name: string): string {
  const plain = name.replace(/\W/g, '_');
  const isReserved = /^([^a-z]|google_|ga_|firebase_|gtag|event$|$)/i.test(plain);
  return (isReserved ? `tag_${plain}` : plain).slice(0, MAX_NAME_LENGTH);
}

function parametersOf({ duration, weight, attributes }: Reading): Parameters {
  // Our own attributes come last, so it is tags that give way when there are too many.
  const texts = Object.entries(attributes)
    .slice(2 - MAX_PARAMETERS)
    .map(([name, value]) => [parameterName(name), value.slice(0, MAX_VALUE_LENGTH)]);
  return { ...Object.fromEntries(texts), duration_ms: duration, weight };
}

/** Takes the page's `gtag` function, or Tag Manager's `dataLayer`. */
export function googleAnalyticsSink(target: Gtag | { push(event: Parameters): unknown }): Sink {
  return (batch) => {
    for (const reading of readingsOf(batch)) {
      const event = EVENT_NAMES[reading.kind];
      if (typeof target === 'function') target('event', event, parametersOf(reading));
      else target.push({ event, ...parametersOf(reading) });
    }
  };
}
