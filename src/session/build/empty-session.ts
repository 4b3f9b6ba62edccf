import type { RenderTable, Session } from '../model.ts';

const INDEX_COLUMNS = ['commit', 'parent', 'depth', 'type', 'instance', 'reason'] as const;
const TIME_COLUMNS = ['start', 'total', 'self', 'base'] as const;

function createRenderTable(capacity: number): RenderTable {
  return {
    length: 0,
    commit: new Int32Array(capacity),
    parent: new Int32Array(capacity),
    depth: new Int32Array(capacity),
    type: new Int32Array(capacity),
    instance: new Int32Array(capacity),
    reason: new Int32Array(capacity),
    start: new Float64Array(capacity),
    total: new Float64Array(capacity),
    self: new Float64Array(capacity),
    base: new Float64Array(capacity),
  };
}

/** Makes room for `count` more rows. */
export function reserveRows(table: RenderTable, count: number): void {
  const needed = table.length + count;
  if (needed <= table.commit.length) return;
  const larger = createRenderTable(Math.max(needed, Math.ceil(table.commit.length * 1.5), 1024));
  for (const name of [...INDEX_COLUMNS, ...TIME_COLUMNS]) larger[name].set(table[name]);
  Object.assign(table, larger, { length: table.length });
}

export function createSession(): Session {
  return {
    revision: 0,
    start: 0,
    end: 0,
    sources: [],
    roots: [],
    types: [],
    reasons: [],
    instances: { key: [], pageId: [] },
    commits: [],
    renders: createRenderTable(0),
    unmounts: [],
    profilerIds: [],
    profilerCalls: [],
    interactions: [],
    handlerCalls: [],
    frames: [],
    timings: [],
    notices: [],
  };
}
