import { useDeferredValue } from 'react';
import { create } from 'zustand';
import type { TimeRange } from '../../src/analysis/range.ts';
import { NONE, type Session, type Timing } from '../../src/session/model.ts';

export const TABS = ['Timeline', 'Commits', 'Profilers', 'Components', 'Findings', 'Compare'] as const;
export type Tab = (typeof TABS)[number];

/** `index` points into the session's table of that kind; for `component`, into `types`. */
export interface Selection {
  kind:
    | 'render'
    | 'component'
    | 'commit'
    | 'profiler-call'
    | 'interaction'
    | 'handler-call'
    | 'frame'
    | 'timing';
  index: number;
}

export interface CommitFilter {
  /** In milliseconds of render time. */
  minDuration: number;
  /** An index into `roots`. */
  root?: number;
  /** An index into `sources`: one page or frame. */
  source?: number;
  /** Only these commits, such as those behind a finding. */
  only?: { label: string; commits: readonly number[] };
}

/** What the user is looking at. All views share it, so it carries from one to the next. */
export interface ViewState {
  tab: Tab;
  selection: Selection | undefined;
  /** The commit that the Commits view shows, or NONE before one is chosen. */
  commit: number;
  /** The row that Profilers shows, as `seriesKey` names it. */
  series: string | undefined;
  /** The range brushed in the overview; undefined is the whole recording. */
  range: TimeRange | undefined;
  search: string;
  filter: CommitFilter;
}

const NOTHING_CHOSEN = {
  selection: undefined,
  commit: NONE,
  series: undefined,
  range: undefined,
  filter: { minDuration: 0 },
};

export const useView = create<ViewState>(() => ({ tab: 'Timeline', search: '', ...NOTHING_CHOSEN }));

/** Forgets every index, which means nothing in another session. */
export function resetView(): void {
  useView.setState(NOTHING_CHOSEN);
}

function commitOf(session: Session, { kind, index }: Selection): number {
  if (kind === 'commit') return index;
  if (kind === 'render') return session.renders.commit[index];
  return kind === 'profiler-call' ? session.profilerCalls[index].commit : NONE;
}

export function seriesKey(kind: 'profiler' | 'root' | Timing['origin'], name: string): string {
  return `${kind} ${name}`;
}

function seriesOf({ profilerCalls, timings }: Session, { kind, index }: Selection): string | undefined {
  if (kind === 'profiler-call') return seriesKey('profiler', profilerCalls[index].id);
  return kind === 'timing' ? seriesKey(timings[index].origin, timings[index].name) : undefined;
}

/** Selects something, and with it the commit and the series that it belongs to. */
export function select(session: Session, selection: Selection): void {
  const commit = commitOf(session, selection);
  useView.setState((view) => ({
    selection,
    commit: commit === NONE ? view.commit : commit,
    series: seriesOf(session, selection) ?? view.series,
  }));
}

export function clearSelection(): void {
  useView.setState({ selection: undefined });
}

/** Selects something and goes to the view that shows it. */
export function reveal(session: Session, selection: Selection, tab: Tab): void {
  select(session, selection);
  useView.setState({ tab });
}

/** The component type that a selection is about, or NONE. */
export function selectedType(session: Session, selection: Selection | undefined): number {
  if (selection?.kind === 'component') return selection.index;
  if (selection?.kind === 'render') return session.renders.type[selection.index];
  return selection?.kind === 'handler-call' ? session.handlerCalls[selection.index].type : NONE;
}

export function setRange(range: TimeRange | undefined): void {
  useView.setState({ range });
}

export function setFilter(change: Partial<CommitFilter>): void {
  useView.setState(({ filter }) => ({ filter: { ...filter, ...change } }));
}

/** The range, which lags a brush that moves faster than the view can follow. */
export function useRange(): TimeRange | undefined {
  return useDeferredValue(useView((view) => view.range));
}
