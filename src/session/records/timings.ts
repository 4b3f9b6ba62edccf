import * as v from 'valibot';
import { duration, instant, sampling, text } from './fields.ts';

/** A `performance.mark` or `performance.measure` entry. */
export const TimingSchema = v.object({
  name: text,
  kind: v.picklist(['mark', 'measure']),
  origin: v.picklist(['user', 'react', 'css']),
  start: instant,
  duration,
  ...sampling,
});
export type TimingRecord = v.InferOutput<typeof TimingSchema>;
