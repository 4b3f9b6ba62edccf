import * as v from 'valibot';
import { duration, instant, natural, sampling, text } from './fields.ts';

/** What a `@profile` rule adds to its measure. The three parts, where known, add up to the duration. */
const CssMeasureSchema = v.object({
  endAt: v.picklist(['paint', 'inactive']),
  /** How many measured elements appeared in the frame. The duration is the cost of them all. */
  shared: v.optional(natural),
  /** Script, with any layout that it forces, and the wait for the frame. */
  script: v.optional(duration),
  styleLayout: v.optional(duration),
  /** On the main thread. */
  paint: v.optional(duration),
  /** A longer duration is an overrun. */
  budget: v.optional(duration),
});
export type CssMeasure = v.InferOutput<typeof CssMeasureSchema>;

/** A `performance.mark` or `performance.measure` entry. */
export const TimingSchema = v.object({
  name: text,
  kind: v.picklist(['mark', 'measure']),
  origin: v.picklist(['user', 'react', 'css']),
  start: instant,
  duration,
  css: v.optional(CssMeasureSchema),
  /** The commit that made a `@profile` rule's element match. */
  commit: v.optional(natural),
  ...sampling,
});
export type TimingRecord = v.InferOutput<typeof TimingSchema>;
