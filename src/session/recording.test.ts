import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRecording } from '../formats/read-recording.ts';
import { inRun } from './file.ts';
import { appendChunk, createRecording, recordingText } from './recording.ts';

const opening = (source, timeOrigin = 1000) => ({
  source,
  seq: 0,
  page: { url: 'http://127.0.0.1/', timeOrigin, start: 5 },
  roots: [{ id: 0, name: 'App', renderer: 1, build: 'profiling', times: 'react' }],
  types: [{ id: 7, name: 'Row', kind: 'function' }],
  reasons: [{ id: 0, causes: ['mount'] }],
});
const withCommit = (seq, depth, commit = {}, source = 'a') => ({
  source,
  seq,
  commits: [{ id: seq, root: 0, rows: depth.length, time: 10 * seq, ...commit }],
  renders: {
    depth,
    type: depth.map(() => 7),
    instance: depth.map(() => 1),
    reason: depth.map(() => 0),
  },
});
function build(...chunks) {
  const recording = createRecording();
  for (const chunk of chunks) appendChunk(recording, JSON.stringify(chunk));
  return recording;
}
const column = ({ renders }, name) => [...renders[name].subarray(0, renders.length)];

test('a commit in parts joins the session only when whole, as one tree', () => {
  const parts = [opening('a'), withCommit(1, [0, 1], { more: true })];
  expect(build(...parts).runs[0].commits).toEqual([]);
  const [session] = build(...parts, withCommit(2, [2, 1, 0], { id: 1, part: 1 })).runs;
  expect(session.commits).toMatchObject([{ renderCount: 5 }]);
  expect(column(session, 'parent')).toEqual([-1, 0, 1, 0, -1]);
});

test('a time that is missing is not 0', () => {
  const chunk = withCommit(1, [0, 1]);
  const [session] = build(opening('a'), { ...chunk, renders: { ...chunk.renders, self: [null, 0] } }).runs;
  expect(column(session, 'self')).toEqual([Number.NaN, 0]);
  expect(column(session, 'total')).toEqual([Number.NaN, Number.NaN]);
});

test('a repeated chunk counts once', () => {
  const recording = build(opening('a'), withCommit(1, [0]), withCommit(1, [0]), opening('a'));
  expect(recording.chunks).toHaveLength(2);
  expect(recording.runs[0].commits).toHaveLength(1);
});

test('a lost chunk shows as a gap, and costs only the commit that it held part of', () => {
  const [session] = build(
    opening('a'),
    withCommit(1, [0], { more: true }),
    withCommit(3, [2], { id: 1, part: 2 }),
    withCommit(4, [0, 1]),
  ).runs;
  expect(session.commits).toMatchObject([{ time: 40, renderCount: 2 }]);
  expect(session.notices).toMatchObject([{ kind: 'gap', count: 1 }]);
});

test('a refused chunk leaves the recording as it was', () => {
  const recording = build(opening('a'), withCommit(1, [0]));
  const bad = { ...withCommit(2, [0, 2]), types: [{ id: 8, name: 'Cell', kind: 'class' }] };
  expect(() => appendChunk(recording, JSON.stringify(bad))).toThrow('has no parent');
  expect(recording).toEqual(build(opening('a'), withCommit(1, [0])));
});

test('after a reload, times share one clock and a component keeps its type', () => {
  const [session] = build(
    opening('a'),
    withCommit(1, [0]),
    opening('b', 1500),
    withCommit(1, [0], {}, 'b'),
  ).runs;
  expect(session.commits.map(({ time }) => time)).toEqual([10, 510]);
  expect(column(session, 'type')).toEqual([0, 0]);
  expect(column(session, 'instance')).toEqual([0, 1]);
});

test('a page cannot choose its own run', () => {
  const recording = build(opening('a'));
  appendChunk(recording, inRun(JSON.stringify({ ...opening('b'), run: 0 }), 1));
  expect(recording.runs.map(({ sources }) => sources.map(({ id }) => id))).toEqual([['a'], ['b']]);
});

test('any names, trees and times come back from the file as they went in', async () => {
  const micros = fc.option(fc.nat(1e9));
  const row = fc.record({ drop: fc.nat(3), name: fc.string({ unit: 'binary' }), self: micros });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(row, { maxLength: 30 }), { maxLength: 6 }), async (commits) => {
      const types = commits.flat().map(({ name }, id) => ({ id, name, kind: 'function' }));
      let id = 0;
      const chunks = commits.map((rows, index) => {
        let depth = -1;
        const depths = rows.map(({ drop }) => {
          depth = Math.max(0, depth + 1 - drop);
          return depth;
        });
        const chunk = withCommit(index + 1, depths);
        Object.assign(chunk.renders, { type: rows.map(() => id++), self: rows.map(({ self }) => self) });
        return chunk;
      });
      const text = recordingText(build({ ...opening('a'), types }, ...chunks));
      const read = await readRecording(new TextEncoder().encode(text));
      const [session] = read.runs;
      expect(column(session, 'type').map((type) => session.types[type].name)).toEqual(
        types.map(({ name }) => name),
      );
      expect(column(session, 'depth')).toEqual(chunks.flatMap(({ renders }) => renders.depth));
      expect(column(session, 'self')).toEqual(commits.flat().map(({ self }) => (self ?? Number.NaN) / 1000));
      expect(recordingText(read)).toBe(text);
    }),
    { seed: 6 },
  );
});

test("every reference to a type is checked, and becomes the session's index", () => {
  const referring = (owners) => ({
    source: 'a',
    seq: 1,
    reasons: [
      {
        id: 1,
        causes: ['props', 'context'],
        owner: owners[0],
        props: [{ name: 'onPick', change: 'value', owner: owners[1] }],
        contexts: [{ name: 'Theme', change: 'value', owner: owners[2] }],
      },
    ],
    handlerCalls: [{ type: owners[3], owner: owners[4], prop: 'onClick', start: 9, duration: 1 }],
  });
  const known = [7, 7, 7, 7, 7];
  const [session] = build(opening('a'), referring(known)).runs;
  expect(session.reasons[1]).toMatchObject({ owner: 0, props: [{ owner: 0 }], contexts: [{ owner: 0 }] });
  expect(session.handlerCalls).toMatchObject([{ type: 0, owner: 0 }]);
  for (const index of known.keys()) {
    expect(() => build(opening('a'), referring(known.with(index, 8)))).toThrow('index 8 is out of range');
  }
});
