import * as v from 'valibot';
import { KeyColumnsSchema, RenderColumnsSchema, UnmountColumnsSchema } from './records/columns.ts';
import { CommitSchema, PassiveEffectsSchema, ProfilerCallSchema } from './records/commits.ts';
import { ComponentTypeSchema, PlaceSchema } from './records/components.ts';
import { FrameSchema, HandlerCallSchema, InteractionSchema } from './records/events.ts';
import { flag, instant, natural, text } from './records/fields.ts';
import { ReasonSchema } from './records/reasons.ts';
import { NoticeSchema, PageSchema, RootSchema } from './records/source.ts';
import { TimingSchema } from './records/timings.ts';

/**
 * What a page sends, and what a file stores. Ids count within the chunk's source, and a record is defined
 * no later than the chunk that first refers to it.
 */
export const ChunkSchema = v.object({
  /** Unique to one document in one recording. */
  source: text,
  /** Counts from 0 within the source. Absent on what is added outside the page: places and notices. */
  seq: v.optional(natural),
  /** Counts from 0, which is left out. */
  run: v.optional(natural),
  /** On the source's first chunk. */
  page: v.optional(PageSchema),
  /** The source's clock when the chunk was written. */
  time: v.optional(instant),
  /** The source ended cleanly with this chunk. */
  last: flag,
  roots: v.optional(v.array(RootSchema)),
  /** Also those that were mounted and never rendered, so that a budget can tell 0 from a typo. */
  types: v.optional(v.array(ComponentTypeSchema)),
  /** Mounted `<Profiler>` ids, for the same reason. */
  profilerIds: v.optional(v.array(text)),
  reasons: v.optional(v.array(ReasonSchema)),
  keys: v.optional(KeyColumnsSchema),
  commits: v.optional(v.array(CommitSchema)),
  renders: v.optional(RenderColumnsSchema),
  unmounts: v.optional(UnmountColumnsSchema),
  passiveEffects: v.optional(v.array(PassiveEffectsSchema)),
  /** Profiler calls with no commit, collected by the production monitor. */
  samples: v.optional(v.array(ProfilerCallSchema)),
  interactions: v.optional(v.array(InteractionSchema)),
  handlerCalls: v.optional(v.array(HandlerCallSchema)),
  frames: v.optional(v.array(FrameSchema)),
  timings: v.optional(v.array(TimingSchema)),
  places: v.optional(v.array(PlaceSchema)),
  notices: v.optional(v.array(NoticeSchema)),
});
export type Chunk = v.InferOutput<typeof ChunkSchema>;
