import * as v from 'valibot';

const time = v.pipe(v.number(), v.minValue(-1e11), v.maxValue(1e11));
const id = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 31 - 1));
const durations = v.array(v.tuple([id, v.nullable(time)]));
const names = v.nullish(v.array(v.string()));

const ChangesSchema = v.object({
  context: v.nullish(v.union([v.boolean(), v.array(v.string())])),
  didHooksChange: v.nullish(v.boolean()),
  isFirstMount: v.nullish(v.boolean()),
  props: names,
  state: names,
});
export type DevtoolsChanges = v.InferOutput<typeof ChangesSchema>;

export const CommitSchema = v.object({
  timestamp: time,
  duration: time,
  fiberActualDurations: durations,
  fiberSelfDurations: durations,
  changeDescriptions: v.nullish(v.array(v.tuple([id, ChangesSchema]))),
  priorityLevel: v.nullish(v.string()),
  effectDuration: v.nullish(time),
  passiveEffectDuration: v.nullish(time),
});
export type DevtoolsCommit = v.InferOutput<typeof CommitSchema>;

const SnapshotSchema = v.object({
  children: v.array(id),
  displayName: v.nullish(v.string()),
  hocDisplayNames: names,
  compiledWithForget: v.nullish(v.boolean()),
  key: v.nullish(v.union([v.string(), v.number()])),
  type: v.number(),
});

export const RootSchema = v.object({
  rootID: id,
  displayName: v.nullish(v.string()),
  snapshots: v.array(v.tuple([id, SnapshotSchema])),
  initialTreeBaseDurations: durations,
  /** Each is checked as it is decoded. */
  operations: v.array(v.custom<number[]>(Array.isArray, 'Expected an array of integers')),
  /** Each is checked on its own, so that a long file can show progress. */
  commitData: v.array(v.unknown()),
});
export type DevtoolsRoot = v.InferOutput<typeof RootSchema>;
