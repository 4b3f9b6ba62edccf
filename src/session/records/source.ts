import * as v from 'valibot';
import { duration, flag, instant, natural, text } from './fields.ts';

/** One document during one recording. A reload, a navigation or a frame is another source. */
export const PageSchema = v.object({
  /** Without query string or fragment. */
  url: text,
  /** Absent for the top document. */
  frame: v.optional(text),
  /** `performance.timeOrigin`, which puts all sources on one clock. */
  timeOrigin: instant,
  /** When recording began in this document. */
  start: instant,
  /** The smallest step seen in `performance.now()`. */
  clockStep: v.optional(duration),
  browser: v.optional(text),
  /** Reasons may hold short previews of the app's values. */
  previews: flag,
});
export type PageRecord = v.InferOutput<typeof PageSchema>;

export const RootSchema = v.object({
  id: natural,
  name: text,
  /** Which copy of React, or which other renderer, owns the root. */
  renderer: natural,
  rendererName: v.optional(text),
  reactVersion: v.optional(text),
  build: v.picklist(['development', 'profiling', 'production', 'unknown']),
  mode: v.optional(v.picklist(['legacy', 'concurrent'])),
  /** React's own timers, our timing of function bodies on a production build, or nothing. */
  times: v.picklist(['react', 'body', 'none']),
});
export type RootRecord = v.InferOutput<typeof RootSchema>;

/** Anything dropped, estimated or cut short. Every notice reaches the user as a warning. */
export const NoticeSchema = v.object({
  kind: v.picklist(['gap', 'limit', 'error', 'dropped', 'note']),
  message: text,
  start: v.optional(instant),
  duration: v.optional(duration),
  count: v.optional(natural),
});
export type NoticeRecord = v.InferOutput<typeof NoticeSchema>;
