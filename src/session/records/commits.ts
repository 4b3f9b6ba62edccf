import * as v from 'valibot';
import { duration, flag, instant, natural, sampling, text } from './fields.ts';

/** What React passed to one `<Profiler>`'s `onRender`, unrounded and on the page's own clock. */
export const ProfilerCallSchema = v.object({
  id: text,
  phase: v.picklist(['mount', 'update', 'nested-update']),
  actualDuration: duration,
  baseDuration: duration,
  startTime: instant,
  commitTime: instant,
  interactions: v.optional(v.array(text)),
  /** The id of the nearest `<Profiler>` above. */
  parent: v.optional(text),
  /** Which values did not come from React. */
  estimated: v.optional(v.picklist(['commitTime', 'all'])),
  ...sampling,
});
export type ProfilerCallRecord = v.InferOutput<typeof ProfilerCallSchema>;

/** A commit too big for one chunk is written as several parts, which repeat its fields. */
export const CommitSchema = v.object({
  id: natural,
  root: natural,
  /** How many rows of this chunk's `renders` columns belong to this part. */
  rows: natural,
  /** The same for the `unmounts` columns. */
  unmounts: v.optional(natural),
  /** Counts from 0, which is left out. */
  part: v.optional(natural),
  /** Another part follows. */
  more: flag,
  /** When the commit phase began, or as near to that as is known. */
  time: instant,
  /** When React finished the commit's layout effects. */
  end: v.optional(instant),
  renderStart: v.optional(instant),
  /** Time spent rendering, without the pauses of a concurrent render. */
  renderDuration: v.optional(duration),
  layoutEffects: v.optional(duration),
  priority: v.optional(text),
  /** The kind of effect, in the commit before, that scheduled this one. */
  trigger: v.optional(v.picklist(['layout-effect', 'passive-effect'])),
  /** When the input event that scheduled this deferred commit was being handled. */
  scheduledAt: v.optional(instant),
  /** In call order, on the last part. */
  profilers: v.optional(v.array(ProfilerCallSchema)),
});
export type CommitRecord = v.InferOutput<typeof CommitSchema>;

/** Passive effects run after their commit was written, so they follow it as a record of their own. */
export const PassiveEffectsSchema = v.object({ commit: natural, start: v.optional(instant), duration });
