import * as v from 'valibot';
import { duration, instant, natural, text } from './fields.ts';

/** One click or keystroke, from the event's own time stamp to the paint that followed. */
export const InteractionSchema = v.object({
  /** Such as `click` or `keydown`. */
  event: text,
  /** Names the element, never its value. */
  target: v.optional(text),
  start: instant,
  duration,
  /** From `start` until the first listener ran. */
  inputDelay: duration,
  /** From the first listener to the end of the last. */
  processing: duration,
  /** How the end was found. */
  measuredBy: v.picklist(['event-timing', 'paint-probe', 'no-paint']),
});
export type InteractionRecord = v.InferOutput<typeof InteractionSchema>;

export const HandlerCallSchema = v.object({
  /** The nearest component type above the element. */
  type: natural,
  /** The component type that wrote the handler, where `type` only passed it on. */
  owner: v.optional(natural),
  prop: text,
  /** The element that holds the prop. */
  target: v.optional(text),
  start: instant,
  duration,
});
export type HandlerCallRecord = v.InferOutput<typeof HandlerCallSchema>;

/** Work that the browser reported or that the paint probe saw. */
export const FrameSchema = v.object({
  /** `layout` is the browser's own work in a long task after the last listener of a click or keystroke. */
  kind: v.picklist(['paint', 'layout', 'long-task', 'long-frame']),
  start: instant,
  duration,
});
export type FrameRecord = v.InferOutput<typeof FrameSchema>;
