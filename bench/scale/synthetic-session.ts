import type { Chunk } from '../../src/session/chunk.ts';
import { sessionFileText } from '../../src/session/file.ts';
import type { ReasonRecord } from '../../src/session/records/reasons.ts';

export interface Shape {
  commits: number;
  rendersPerCommit: number;
}

const TYPES = 400;
const NOUNS = ['Row', 'Cell', 'Card', 'Button', 'Menu', 'Icon', 'Field', 'Panel'];
/** Small commits update one of this many parts of the app each. */
const PARTS = 50;
/** Gives chunks of about the 64 KiB that a page sends. */
const ROWS_PER_CHUNK = 1500;
const DEEPEST = 24;

const REASONS: Omit<ReasonRecord, 'id'>[] = [
  { causes: ['mount'] },
  { causes: ['state'], state: [{ hook: 'useState', position: 1, change: 'value' }] },
  { causes: ['parent'] },
  { causes: ['context'], contexts: [{ name: 'Theme', change: 'equal-object' }] },
  ...['value', 'items', 'label'].map((name) => ({
    causes: ['props' as const],
    props: [{ name, change: 'value' as const }],
  })),
  { causes: ['props'], props: [{ name: 'onChange', change: 'same-function' }] },
  { causes: ['props'], props: [{ name: 'style', change: 'equal-object' }] },
];
const [MOUNT, STATE, FIRST_PASSED_DOWN] = REASONS.keys();

interface Node {
  depth: number;
  type: number;
  instance: number;
}

/** Times are in microseconds. */
interface Row extends Node {
  reason: number;
  start: number;
  self: number;
  total: number;
}

type Random = (below: number) => number;

function seededRandom(): Random {
  let state = 1;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

function treeOf(size: number, firstInstance: number, random: Random): Node[] {
  let depth = 0;
  return Array.from({ length: size }, (_, at) => {
    if (at > 0) depth = Math.max(1, Math.min(DEEPEST, depth + 1 - [0, 0, 0, 1, 1, 2, 3][random(7)]));
    return { depth, type: random(TYPES), instance: firstInstance + at };
  });
}

/** As Chromium's 0.1 ms clock reads them: most renders take 0. */
function renderTree(tree: Node[], mount: boolean, began: number, random: Random): Row[] {
  const open: Row[] = [];
  let now = began;
  return tree.map((node) => {
    const passedDown = FIRST_PASSED_DOWN + random(REASONS.length - FIRST_PASSED_DOWN);
    const reason = mount ? MOUNT : node.depth === 0 ? STATE : passedDown;
    const self = random(2000) === 0 ? 20_000 : random(3) === 0 ? 100 : 0;
    const row = { ...node, reason, start: now, self, total: 0 };
    open.length = node.depth;
    open.push(row);
    for (const each of open) each.total += self;
    now += self;
    return row;
  });
}

class ChunkList {
  readonly texts: string[] = [];
  rows: Row[] = [];
  records = ChunkList.#noRecords();

  static #noRecords(): Required<
    Pick<Chunk, 'commits' | 'passiveEffects' | 'interactions' | 'handlerCalls' | 'frames' | 'timings'>
  > {
    return { commits: [], passiveEffects: [], interactions: [], handlerCalls: [], frames: [], timings: [] };
  }

  flush(more: Partial<Chunk> = {}): void {
    const { rows } = this;
    const column = (name: keyof Row): number[] => rows.map((row) => row[name]);
    const differences = (name: keyof Row): number[] =>
      rows.map((row, at) => row[name] - (rows[at - 1]?.[name] ?? 0));
    const renders = {
      depth: column('depth'),
      type: column('type'),
      instance: differences('instance'),
      reason: column('reason'),
      start: differences('start'),
      total: column('total'),
      self: column('self'),
      base: column('total'),
    };
    const chunk: Chunk = { source: 'page', seq: this.texts.length, ...this.records, renders, ...more };
    this.texts.push(JSON.stringify(chunk));
    this.rows = [];
    this.records = ChunkList.#noRecords();
  }
}

function addCommit(chunks: ChunkList, id: number, rows: Row[], part: number): number {
  const { start, total, reason } = rows[0];
  const [renderStart, time, end] = [start, start + total, start + total + 300].map((micros) => micros / 1000);
  const renderDuration = total / 1000;
  const call = {
    phase: reason === MOUNT ? ('mount' as const) : ('update' as const),
    actualDuration: renderDuration,
    baseDuration: 1.5 * renderDuration,
    startTime: renderStart,
    commitTime: time,
  };
  const profilers = [
    { id: `part-${part % 5}`, parent: 'app', ...call },
    { id: 'app', ...call },
  ];
  for (let from = 0; from < rows.length; from += ROWS_PER_CHUNK) {
    const some = rows.slice(from, from + ROWS_PER_CHUNK);
    const more = from + ROWS_PER_CHUNK < rows.length || undefined;
    chunks.rows.push(...some);
    chunks.records.commits.push({
      ...{ id, root: 0, rows: some.length, part: from / ROWS_PER_CHUNK || undefined, more },
      ...{ time, end, renderStart, renderDuration, priority: 'Sync' },
      profilers: more ? undefined : profilers,
    });
    if (more) chunks.flush();
  }
  if (id % 4 === 0) chunks.records.passiveEffects.push({ commit: id, start: end, duration: 0.2 });
  return end;
}

/** A keystroke that led to a commit: its handler, the paint after it, and the app's own measure. */
function addKeystroke({ records }: ChunkList, { start: micros, type }: Row, commitEnd: number): void {
  const start = micros / 1000 - 2;
  const processing = commitEnd - start;
  const duration = processing + 4;
  const target = 'input "Search"';
  const measuredBy = 'paint-probe';
  records.interactions.push({
    event: 'keydown',
    target,
    start,
    duration,
    inputDelay: 0.5,
    processing,
    measuredBy,
  });
  records.handlerCalls.push({ type, prop: 'onChange', target, start: start + 1, duration: 0.8 });
  records.frames.push({ kind: 'paint', start: commitEnd + 1, duration: 3 });
  records.timings.push({ name: 'search', kind: 'measure', origin: 'user', start, duration: processing });
}

/**
 * The text of a session file of the given shape, the same every time. Each commit has two Profiler calls, and
 * every tenth follows a keystroke.
 */
export function syntheticSession({ commits, rendersPerCommit }: Shape): string {
  const random = seededRandom();
  const parts = rendersPerCommit > ROWS_PER_CHUNK ? 1 : PARTS;
  const trees = Array.from({ length: parts }, (_, at) =>
    treeOf(rendersPerCommit, at * rendersPerCommit, random),
  );
  const chunks = new ChunkList();
  chunks.flush({
    page: { url: 'http://127.0.0.1/', timeOrigin: 1e12, start: 0, clockStep: 0.1 },
    roots: [
      { id: 0, name: '#root', renderer: 1, reactVersion: '19.1.0', build: 'profiling', times: 'react' },
    ],
    types: Array.from({ length: TYPES }, (_, id) => ({
      id,
      name: `${NOUNS[id % NOUNS.length]}${id}`,
      kind: 'function',
      memo: id % 3 === 0 || undefined,
    })),
    reasons: REASONS.map((reason, id) => ({ id, ...reason })),
  });
  let now = 0;
  for (let id = 0; id < commits; id++) {
    const rows = renderTree(trees[id % parts], id < parts, Math.ceil(now + 16) * 1000, random);
    now = addCommit(chunks, id, rows, id % parts);
    if (id % 10 === 9) addKeystroke(chunks, rows[0], now);
    // A small commit's own record outweighs its rows.
    if (chunks.rows.length + 10 * chunks.records.commits.length >= ROWS_PER_CHUNK) chunks.flush();
  }
  chunks.flush({ time: now + 16, last: true });
  return sessionFileText({}, chunks.texts);
}
