import * as v from 'valibot';
import { text } from './fields.ts';

// Columns hold millions of values, so the builder checks each with a plain loop as it decodes them.
const integers = v.pipe(
  v.custom<number[]>(Array.isArray, 'Expected an array of integers'),
  v.metadata({ type: 'array', items: { type: 'integer' } }),
);
const microseconds = v.pipe(
  v.custom<(number | null)[]>(Array.isArray, 'Expected an array of microseconds'),
  v.metadata({ type: 'array', items: { type: ['integer', 'null'] } }),
);

/**
 * One row for each component that rendered, and for each component above one, depth first. Times are whole
 * microseconds. A missing time is null, and a time column that is all missing is left out.
 */
export const RenderColumnsSchema = v.object({
  /** Components above this one, from 0. */
  depth: integers,
  type: integers,
  /** The difference from the row before in this chunk, starting from 0. */
  instance: integers,
  /** A reason's id, or -1 for an ancestor that did not render. */
  reason: integers,
  /** The difference from the last known start in this chunk, starting from 0. */
  start: v.optional(microseconds),
  total: v.optional(microseconds),
  self: v.optional(microseconds),
  base: v.optional(microseconds),
});
export type RenderColumns = v.InferOutput<typeof RenderColumnsSchema>;

/** The type of each component that a commit removed. */
export const UnmountColumnsSchema = v.object({ type: integers });

/** The React key of each instance that has one, given once, no later than the instance's first row. */
export const KeyColumnsSchema = v.object({ instance: integers, key: v.array(text) });
