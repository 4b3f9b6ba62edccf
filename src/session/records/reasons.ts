import * as v from 'valibot';
import { flag, natural, text } from './fields.ts';

export const CauseSchema = v.picklist([
  'mount',
  'props',
  'state',
  'context',
  'store',
  'parent',
  'forced',
  'unknown',
]);
export type Cause = v.InferOutput<typeof CauseSchema>;

/**
 * `value` is a real change. `same-function` is a new function with the same source, and the `equal-` kinds
 * are new but equal values. `uncompared` ran out of budget or met a getter, so it may be either.
 */
const ChangeSchema = v.picklist([
  'value',
  'same-function',
  'equal-object',
  'equal-array',
  'equal-element',
  'uncompared',
]);
export type Change = v.InferOutput<typeof ChangeSchema>;

const previews = { before: v.optional(text), after: v.optional(text) };

const PropChangeSchema = v.object({
  name: text,
  change: ChangeSchema,
  /** For a new but equal value, the component type that made it, above any that only passed it on. */
  owner: v.optional(natural),
  /** It came from the owner's `useCallback` or `useMemo`, whose dependencies changed. */
  memoized: flag,
  /**
   * What a new function with the same source closes over: something of its owner that changed in this render,
   * or only what stayed the same. Absent where that cannot be told.
   */
  closure: v.optional(v.picklist(['changing', 'stable'])),
  /** The name of the changing variable, as the script has it. */
  reads: v.optional(text),
  /** The function is made in a loop, such as a list's `map`, where no hook may be called. */
  inLoop: flag,
  ...previews,
});
export type PropChange = v.InferOutput<typeof PropChangeSchema>;

const StateChangeSchema = v.object({
  /** Such as `useState`, `useReducer` or `useSyncExternalStore`; absent for a class. */
  hook: v.optional(text),
  /** Among the component's hooks as written, from 1. */
  position: v.optional(natural),
  /** The position leaves out `useContext` calls, which only a development build lists. */
  skipsContexts: flag,
  /** The key in a class's state. */
  key: v.optional(text),
  change: v.optional(ChangeSchema),
  ...previews,
});
export type StateChange = v.InferOutput<typeof StateChangeSchema>;

const ContextChangeSchema = v.object({
  name: text,
  change: ChangeSchema,
  /** The component type that made the value, above any that only passed it on. */
  owner: v.optional(natural),
  ...previews,
});
export type ContextChange = v.InferOutput<typeof ContextChangeSchema>;

/** Why a component rendered. Renders with the same explanation share one record. */
export const ReasonSchema = v.object({
  id: natural,
  causes: v.array(CauseSchema),
  props: v.optional(v.array(PropChangeSchema)),
  /** State hooks, class state and external stores. */
  state: v.optional(v.array(StateChangeSchema)),
  contexts: v.optional(v.array(ContextChangeSchema)),
  /** No prop changed, but its parent rendered it too, so it would have rendered without these causes. */
  withParent: flag,
  /** The component type that made the element: React's word on a development build, else traced through props. */
  owner: v.optional(natural),
  /** This mount replaced a like component in the same place, because its function or its key was new. */
  remount: v.optional(v.picklist(['type', 'key'])),
  strictMode: flag,
});
export type ReasonRecord = v.InferOutput<typeof ReasonSchema>;
