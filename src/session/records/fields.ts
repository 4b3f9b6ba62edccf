import * as v from 'valibot';

/** The longest name, key or message that a chunk may hold. Writers cut longer text. */
const MAX_TEXT_LENGTH = 4096;

export const text = v.pipe(v.string(), v.maxLength(MAX_TEXT_LENGTH));
/** A whole number that names a record within its source, or counts something. */
export const natural = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 31 - 1));
/** Milliseconds on the source's own `performance.now()` clock. */
export const instant = v.pipe(v.number(), v.minValue(-1e13), v.maxValue(1e13));
export const duration = v.pipe(v.number(), v.minValue(0), v.maxValue(1e13));
export const flag = v.optional(v.literal(true));

/** Set only on records collected by the production monitor, which samples. */
export const sampling = {
  /** How many occurrences this record stands for; 1 when absent. */
  weight: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1e13))),
  tags: v.optional(v.record(text, text)),
};
