import type { Chunk } from '../../../src/session/chunk.ts';

const TYPES = ['List', 'Row', 'Dot', 'Gallery'];
const [LIST, ROW, DOT, GALLERY] = TYPES.keys();
const [MOUNT, STATE, NEW_FUNCTION] = [0, 1, 2];

type Render = [depth: number, type: number, reason: number, start: number, total: number, self: number];

const differences = (values: number[]): number[] => values.map((value, at) => value - (values[at - 1] ?? 0));

function columnsOf(renders: Render[]): Chunk['renders'] {
  const micros = (field: number): number[] => renders.map((render) => 1000 * render[field]);
  return {
    depth: renders.map(([depth]) => depth),
    type: renders.map(([, type]) => type),
    reason: renders.map(([, , reason]) => reason),
    instance: differences(renders.map(([, type], row) => (type === LIST ? 0 : 100 * type + row))),
    start: differences(micros(3)),
    total: micros(4),
    self: micros(5),
  };
}

/**
 * The first half second of a recording with round figures, on a clock that steps by 1 ms. At 100 ms a keystroke
 * renders List and two Rows. At 400 ms List mounts 40 Dots, and the clock reads all of that as 0.
 */
export function openingChunk(): Chunk {
  const target = 'input#query';
  const call = {
    phase: 'update',
    actualDuration: 40,
    baseDuration: 45,
    startTime: 130,
    commitTime: 170,
  } as const;
  return {
    source: 'story',
    seq: 0,
    time: 500,
    page: { url: 'http://shop.test/', timeOrigin: 1e12, start: 0, clockStep: 1 },
    roots: [
      { id: 0, name: '#root', renderer: 1, reactVersion: '19.1.0', build: 'profiling', times: 'react' },
    ],
    types: TYPES.map((name, id) => ({ id, name, kind: 'function', memo: id === ROW || undefined })),
    reasons: [
      { id: MOUNT, causes: ['mount'] },
      { id: STATE, causes: ['state'], state: [{ hook: 'useState', position: 1, change: 'value' }] },
      {
        id: NEW_FUNCTION,
        causes: ['props'],
        props: [{ name: 'onPick', change: 'same-function' }],
        owner: LIST,
      },
    ],
    commits: [
      {
        ...{ id: 0, root: 0, rows: 3, renderStart: 130, time: 170, end: 180, renderDuration: 40 },
        profilers: [
          { id: 'list', parent: 'shop', ...call },
          { id: 'shop', ...call },
        ],
      },
      { id: 1, root: 0, rows: 41, renderStart: 400, time: 400, end: 400, renderDuration: 0 },
    ],
    renders: columnsOf([
      [0, LIST, STATE, 130, 40, 10],
      [1, ROW, NEW_FUNCTION, 140, 12, 12],
      [1, ROW, NEW_FUNCTION, 152, 18, 18],
      [0, LIST, STATE, 400, 0, 0],
      ...Array.from({ length: 40 }, (): Render => [1, DOT, MOUNT, 400, 0, 0]),
    ]),
    interactions: [
      {
        event: 'keydown',
        target,
        start: 100,
        duration: 100,
        inputDelay: 8,
        processing: 72,
        measuredBy: 'paint-probe',
      },
    ],
    handlerCalls: [{ type: LIST, prop: 'onChange', target, start: 108, duration: 22 }],
    frames: [{ kind: 'paint', start: 180, duration: 15 }],
    passiveEffects: [{ commit: 0, start: 210, duration: 20 }],
    timings: [{ name: 'search', kind: 'measure', origin: 'user', start: 110, duration: 30 }],
  };
}

/** The rest, up to 990 ms: at 600 ms Gallery mounts and a `@profile` rule measures it; then a long task and a mark. */
export function closingChunk(): Chunk {
  const css = { endAt: 'paint', shared: 3, script: 4, styleLayout: 20, paint: 6, budget: 16 } as const;
  return {
    source: 'story',
    seq: 1,
    time: 990,
    last: true,
    commits: [{ id: 2, root: 0, rows: 1, renderStart: 600, time: 620, end: 630, renderDuration: 20 }],
    renders: columnsOf([[0, GALLERY, MOUNT, 600, 20, 20]]),
    frames: [{ kind: 'long-task', start: 700, duration: 100 }],
    timings: [
      { name: 'Photos', kind: 'measure', origin: 'css', start: 630, duration: 30, css, commit: 2 },
      { name: 'done', kind: 'mark', origin: 'user', start: 900, duration: 0 },
    ],
  };
}
