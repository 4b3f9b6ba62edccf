import type { Chunk } from '../chunk.ts';
import { type Commit, NONE, type Session } from '../model.ts';
import type { CommitRecord } from '../records/commits.ts';
import type { DecodedRows } from './decode-rows.ts';
import type { Definitions } from './definitions.ts';
import { reserveRows } from './empty-session.ts';
import type { CommitPart, SourceState } from './source-state.ts';

export interface Target {
  session: Session;
  definitions: Definitions;
  state: SourceState;
}

/** Returns how many of the rows rendered. */
function addRows({ session, definitions, state }: Target, parts: CommitPart[]): number {
  const table = session.renders;
  const rowAtDepth: number[] = [];
  let rendered = 0;
  for (const { rows, from, to } of parts) {
    reserveRows(table, to - from);
    for (let index = from; index < to; index++) {
      const row = table.length++;
      const depth = rows.depth[index];
      const reason = rows.reason[index];
      rowAtDepth[depth] = row;
      if (reason !== NONE) rendered++;
      table.commit[row] = session.commits.length;
      table.parent[row] = depth === 0 ? NONE : rowAtDepth[depth - 1];
      table.depth[row] = depth;
      table.type[row] = definitions.type(rows.type[index], state);
      table.instance[row] = definitions.instance(rows.instance[index], state);
      table.reason[row] = reason === NONE ? NONE : definitions.reason(reason, state);
      table.start[row] = rows.start[index] + state.offset;
      table.total[row] = rows.total[index];
      table.self[row] = rows.self[index];
      table.base[row] = rows.base[index];
    }
  }
  return rendered;
}

function addCommit(target: Target, record: CommitRecord, parts: CommitPart[]): void {
  const { session, definitions, state } = target;
  const onSessionClock = (time?: number): number | undefined =>
    time === undefined ? undefined : time + state.offset;
  const index = session.commits.length;
  const rowStart = session.renders.length;
  const unmountStart = session.unmounts.length;
  const profilerStart = session.profilerCalls.length;
  const renderCount = addRows(target, parts);
  for (const part of parts) {
    for (const type of part.unmounts) session.unmounts.push(definitions.type(type, state));
  }
  for (const call of record.profilers ?? []) {
    definitions.noteProfiler(call.id);
    session.profilerCalls.push(Object.assign(call, { source: state.index, commit: index }));
  }
  // Every field by name: one shape for all commits is several times faster than a spread.
  session.commits.push({
    source: state.index,
    root: definitions.root(record.root, state),
    rowStart,
    rowEnd: session.renders.length,
    unmountStart,
    unmountEnd: session.unmounts.length,
    profilerStart,
    profilerEnd: session.profilerCalls.length,
    renderCount,
    time: record.time + state.offset,
    end: onSessionClock(record.end),
    renderStart: onSessionClock(record.renderStart),
    scheduledAt: onSessionClock(record.scheduledAt),
    renderDuration: record.renderDuration,
    layoutEffects: record.layoutEffects,
    priority: record.priority,
    trigger: record.trigger,
    passiveStart: undefined,
    passiveEffects: undefined,
  } satisfies Record<keyof Commit, unknown>);
  state.commits.set(record.id, index);
}

/** A commit joins the session only when whole; one that lost a part to a gap is left out. */
export function addCommits(target: Target, chunk: Chunk, rows: DecodedRows): void {
  const { session, state } = target;
  let from = 0;
  let unmountFrom = 0;
  for (const record of chunk.commits ?? []) {
    const unmountTo = unmountFrom + (record.unmounts ?? 0);
    const unmounts = chunk.unmounts?.type.slice(unmountFrom, unmountTo) ?? [];
    const open = record.part ? state.open : { id: record.id, parts: [] };
    open?.parts.push({ rows, from, to: from + record.rows, unmounts });
    state.open = record.more && open;
    if (open && !record.more) addCommit(target, record, open.parts);
    from += record.rows;
    unmountFrom = unmountTo;
  }
  for (const { commit: id, start, duration } of chunk.passiveEffects ?? []) {
    const index = state.commits.get(id);
    if (index === undefined) continue;
    session.commits[index].passiveEffects = duration;
    if (start !== undefined) session.commits[index].passiveStart = start + state.offset;
  }
}
