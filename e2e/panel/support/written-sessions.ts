import type { Chunk } from '../../../src/session/chunk.ts';
import { type SessionHeader, sessionFileText } from '../../../src/session/file.ts';
import type { ProfilerCallRecord } from '../../../src/session/records/commits.ts';
import type { TimingRecord } from '../../../src/session/records/timings.ts';

// Sessions with round figures, so that a test can state what the panel must show.

const REASONS: NonNullable<Chunk['reasons']> = [
  { id: 0, causes: ['mount'] },
  { id: 1, causes: ['state'], state: [{ hook: 'useState', position: 1, change: 'value' }] },
  { id: 2, causes: ['props'], props: [{ name: 'onPick', change: 'same-function' }], owner: 1 },
];
const [MOUNT, STATE, NEW_FUNCTION] = REASONS.keys();

type Row = { depth: number; type: number; instance: number; reason: number; self: number; total: number };
type WrittenCommit = { time: number; rows: Row[]; profilers?: ProfilerCallRecord[] };

function chunkOf(source: string, names: string[], commits: WrittenCommit[], frame?: string): Chunk {
  const rows = commits.flatMap((commit) => commit.rows);
  const micros = (figure: 'self' | 'total') => rows.map((row) => Math.round(row[figure] * 1000));
  return {
    source,
    seq: 0,
    last: true,
    time: 1400,
    page: { url: `http://shop.test/${frame ?? ''}`, frame, timeOrigin: 1e12, start: 0 },
    roots: [
      { id: 0, name: `#${source}`, renderer: 1, reactVersion: '19.1.0', build: 'profiling', times: 'react' },
    ],
    types: names.map((name, id) => ({ id, name, kind: 'function', memo: name === 'Row' || undefined })),
    reasons: names.length > 1 ? REASONS : REASONS.slice(0, 2),
    commits: commits.map(({ time, rows, profilers }, id) => {
      const renderDuration = rows.reduce((sum, row) => sum + row.self, 0);
      return {
        id,
        root: 0,
        rows: rows.length,
        time,
        renderStart: time - renderDuration,
        renderDuration,
        profilers,
      };
    }),
    renders: {
      depth: rows.map((row) => row.depth),
      type: rows.map((row) => row.type),
      instance: rows.map((row, position) => row.instance - (rows[position - 1]?.instance ?? 0)),
      reason: rows.map((row) => row.reason),
      self: micros('self'),
      total: micros('total'),
      base: micros('total'),
    },
  };
}

function call(id: string, step: number, actualDuration: number, parent?: string): ProfilerCallRecord {
  const commitTime = 100 * (step + 1);
  const phase = step === 0 ? 'mount' : step === 3 ? 'nested-update' : 'update';
  return {
    id,
    parent,
    phase,
    actualDuration,
    baseDuration: 40,
    startTime: commitTime - actualDuration - 1,
    commitTime,
  };
}

function cssMeasure(name: string, start: number, duration: number): TimingRecord {
  const css = {
    endAt: 'paint',
    shared: 3,
    script: 2,
    styleLayout: duration - 3,
    paint: 1,
    budget: 16,
  } as const;
  return { name, kind: 'measure', origin: 'css', start, duration, css };
}

interface ShopOptions {
  /** The rows skip their updates. */
  fixed?: boolean;
  profilers?: boolean;
  rowMs?: number;
}

/**
 * App (1 ms) > List (2 ms) > ten memoised Rows (1 ms each), in ten commits 100 ms apart. In the nine updates
 * List's state changes, and a new function defeats the memo. Profiler `list` sits inside `shop`, and takes 10 ms
 * in its first five calls and 20 ms in the rest.
 */
export function shopChunk({ fixed = false, profilers = true, rowMs = 1 }: ShopOptions = {}): Chunk {
  const commits = Array.from({ length: 10 }, (_, step): WrittenCommit => {
    const mount = step === 0;
    const rows = Array.from({ length: fixed && !mount ? 0 : 10 }, (_, row) => ({
      ...{ depth: 2, type: 2, instance: 2 + row, self: rowMs, total: rowMs },
      reason: mount ? MOUNT : NEW_FUNCTION,
    }));
    const list = 2 + rows.length * rowMs;
    return {
      time: 100 * (step + 1),
      rows: [
        {
          depth: 0,
          type: 0,
          instance: 0,
          reason: mount ? MOUNT : -1,
          self: Number(mount),
          total: list + Number(mount),
        },
        { depth: 1, type: 1, instance: 1, reason: mount ? MOUNT : STATE, self: 2, total: list },
        ...rows,
      ],
      profilers: profilers
        ? [call('list', step, step < 5 ? 10 : 20, 'shop'), call('shop', step, 30)]
        : undefined,
    };
  });
  return {
    ...chunkOf('shop', ['App', 'List', 'Row'], commits),
    keys: { instance: [2], key: ['first'] },
    places: [
      {
        type: 2,
        file: 'src/row.tsx',
        line: 7,
        generated: { url: 'http://shop.test/app.js', line: 1, column: 90 },
      },
    ],
    handlerCalls: [{ type: 1, prop: 'onClick', start: 1100, duration: 60 }],
    timings: [
      ...[1200, 1240, 1280].map((start) => cssMeasure('Heavy', start, 30)),
      ...[1320, 1340, 1360].map((start) => cssMeasure('Light', start, 10)),
      { name: 'load', kind: 'measure', origin: 'user', start: 0, duration: 50 },
    ],
  };
}

/** One commit of 3 ms, at 450 ms, in a frame called `checkout`. */
export function frameChunk(): Chunk {
  const rows = [{ depth: 0, type: 0, instance: 0, reason: MOUNT, self: 3, total: 3 }];
  return chunkOf('pay', ['Pay'], [{ time: 450, rows }], 'checkout');
}

/** One commit in which `Widget1` up to `WidgetN` mount, each taking N microseconds. */
export function widgetsChunk(count: number, source = 'widgets'): Chunk {
  const names = Array.from({ length: count }, (_, type) => `Widget${type + 1}`);
  const rows = names.map((_, type) => {
    const self = (type + 1) / 1000;
    return { depth: 0, type, instance: type, reason: MOUNT, self, total: self };
  });
  return chunkOf(source, names, [{ time: 1000 + count ** 2 / 2000, rows }]);
}

export function sessionOf(chunks: Chunk[], header: SessionHeader = {}): string {
  return sessionFileText(
    header,
    chunks.map((chunk) => JSON.stringify(chunk)),
  );
}
