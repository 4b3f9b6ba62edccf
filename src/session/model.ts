import type { CommitRecord, ProfilerCallRecord } from './records/commits.ts';
import type { ComponentTypeRecord, PlaceRecord } from './records/components.ts';
import type { FrameRecord, HandlerCallRecord, InteractionRecord } from './records/events.ts';
import type { ReasonRecord } from './records/reasons.ts';
import type { NoticeRecord, PageRecord, RootRecord } from './records/source.ts';
import type { TimingRecord } from './records/timings.ts';

/** Stands for "no row" and "no record" wherever an index is expected. */
export const NONE = -1;

/**
 * One run of a recording. Every reference is an index into one of these tables. Times are milliseconds on
 * the first source's clock. Tables only grow, in order of arrival, so several sources can leave them out of
 * time order.
 */
export interface Session {
  /** Rises whenever anything is added; caches key on it. */
  revision: number;
  start: number;
  end: number;
  sources: Source[];
  roots: Root[];
  types: ComponentType[];
  reasons: Reason[];
  instances: InstanceTable;
  commits: Commit[];
  renders: RenderTable;
  /** The type of each unmounted component. */
  unmounts: number[];
  profilerIds: string[];
  profilerCalls: ProfilerCall[];
  interactions: Interaction[];
  handlerCalls: HandlerCall[];
  frames: Frame[];
  timings: Timing[];
  notices: Notice[];
}

type InSource<Fields> = Fields & { source: number };

export interface Source extends PageRecord {
  id: string;
  /** Added to a time on this page's own clock, gives the session's time. */
  offset: number;
  end: number;
  /** Its last chunk has arrived. */
  ended: boolean;
}

export type Root = InSource<Omit<RootRecord, 'id'>>;

export interface ComponentType extends Omit<ComponentTypeRecord, 'id'> {
  /** Where it is written. A name found there replaces `name`. */
  place?: Omit<PlaceRecord, 'type'>;
  /** Its id in each source that has it, for talking to a live page. */
  pageIds: { source: number; id: number }[];
}

export type Reason = Omit<ReasonRecord, 'id'>;

/** Parallel arrays, indexed by instance. */
export interface InstanceTable {
  key: (string | undefined)[];
  /** Its id in its own source. */
  pageId: number[];
}

export interface Commit
  extends InSource<Omit<CommitRecord, 'id' | 'rows' | 'unmounts' | 'part' | 'more' | 'profilers'>> {
  /** Its rows in `renders`, from `rowStart` up to but without `rowEnd`; likewise the two pairs below. */
  rowStart: number;
  rowEnd: number;
  unmountStart: number;
  unmountEnd: number;
  profilerStart: number;
  profilerEnd: number;
  /** Its rows less the ancestors that did not render. */
  renderCount: number;
  passiveStart?: number;
  passiveEffects?: number;
}

/**
 * Parallel columns; a commit's rows are together, depth first. The arrays may be longer than `length` and are
 * replaced as the table grows. A missing time is NaN.
 */
export interface RenderTable {
  length: number;
  commit: Int32Array;
  /** The row of the component above, or NONE. */
  parent: Int32Array;
  depth: Int32Array;
  type: Int32Array;
  instance: Int32Array;
  /** NONE for an ancestor that did not render. */
  reason: Int32Array;
  start: Float64Array;
  total: Float64Array;
  self: Float64Array;
  base: Float64Array;
}

/** `startTime` and `commitTime` stay on the page's own clock. `commit` is NONE for a monitor's sample. */
export type ProfilerCall = InSource<ProfilerCallRecord> & { commit: number };
export type Interaction = InSource<InteractionRecord>;
export type HandlerCall = InSource<HandlerCallRecord>;
export type Frame = InSource<FrameRecord>;
export type Timing = InSource<TimingRecord>;
/** `source` is NONE for a notice about the whole recording. */
export type Notice = InSource<NoticeRecord>;
