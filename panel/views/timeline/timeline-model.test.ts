import { describe, expect, test } from 'vitest';
import { createLoggedApp } from '../../../src/capture/testing/logged-app.ts';
import { openPage } from '../../../src/capture/testing/page.ts';
import { countNames } from '../../../src/capture/testing/read-session.ts';
import type { Chunk } from '../../../src/session/chunk.ts';
import type { Session } from '../../../src/session/model.ts';
import { appendChunk, createRecording } from '../../../src/session/recording.ts';
import { Kind, kindOf } from '../../flame/box.ts';
import type { BoxRow } from '../../flame/box-row.ts';
import { layOut } from '../../flame/layout.ts';
import { labelOf, nameOf } from '../../flame/looks.ts';
import { boxesOf } from '../../flame/testing/rows.ts';
import { TimelineModel } from './timeline-model.ts';

function lanesOf(session: Session, model = new TimelineModel(session)) {
  Array.from(model.grow());
  return model.lanes();
}

const laneOf = (session: Session, id: string) => lanesOf(session).find((lane) => lane.id === id);
const drawn = (session: Session, row: BoxRow) =>
  boxesOf(row).map(
    ({ start, end, code }) => `${labelOf(session, code)} ${+start.toFixed(1)}–${+end.toFixed(1)}`,
  );

describe.each([
  ['19', 'profiling', true],
  ['17', 'development', true],
  ['19', 'production', true],
  ['19', 'profiling', false],
] as const)('React %s, %s, with a clock that moves: %s', async (react, build, timed) => {
  const page = openPage({ react, build });
  const app = createLoggedApp(page.React, timed ? page.spend : () => {});
  const session = await page.record(async () => {
    page.mount(app.element);
    for (const selector of app.clicks) {
      page.spend(100);
      await page.click(selector);
    }
  });
  const rows = laneOf(session, 'React')?.rows.map(boxesOf) ?? [];

  test('has a box for every render that the app counted', () => {
    const renders = rows.flat().filter(({ code }) => kindOf(code) === Kind.render);
    expect(countNames(renders.map(({ code }) => nameOf(session, code)))).toEqual(countNames(app.renders));
  });

  test('gives each box a width, clear of its neighbour and inside the box above', () => {
    expect(rows).toHaveLength(3);
    for (const [level, row] of rows.entries()) {
      for (const [at, { start, end }] of row.entries()) {
        expect(end).toBeGreaterThan(start);
        expect(start).toBeGreaterThanOrEqual(row[at - 1]?.end ?? 0);
        if (level > 0)
          expect(rows[level - 1].some((above) => above.start <= start && above.end >= end)).toBe(true);
      }
    }
  });

  // A production build never calls onRender.
  if (build === 'production') return;
  test('draws each Profiler call where onRender said it ran', () => {
    const members = laneOf(session, 'profilers')?.members ?? [];
    expect(members.map(({ id, depth }) => `${depth} ${id}`)).toEqual(['0 app', '1 list', '1 counter']);
    const calls = app.calls as { id: string; startTime: number; actualDuration: number }[];
    for (const { id, rows } of members) {
      const spans = rows
        .flatMap(boxesOf)
        .map(({ start, end }) => [Math.round(start), Math.round(end - start)]);
      expect(spans).toEqual(
        calls.filter((call) => call.id === id).map((call) => [call.startTime, call.actualDuration]),
      );
    }
  });
});

function writtenSession(first: Partial<Chunk>) {
  const recording = createRecording();
  let seq = 0;
  const add = (chunk: Partial<Chunk>) =>
    appendChunk(recording, JSON.stringify({ source: 'a', seq: seq++, ...chunk }));
  const roots = [0, 1].map(
    (id) => ({ id, name: `#${id}`, renderer: 1, build: 'profiling', times: 'react' }) as const,
  );
  add({ page: { url: 'http://127.0.0.1/', timeOrigin: 0, start: 0 }, roots, ...first });
  return { session: recording.runs[0], add };
}

const commit = (id: number, renderStart: number, time: number, root = 0) => ({
  ...{ id, root, rows: 0, renderStart, time, end: time + 1, renderDuration: time - renderStart },
});
const measure = (name: string, start: number, duration: number) =>
  ({ name, kind: 'measure', origin: 'user', start, duration }) as const;

test('takes in what arrives later: commits, their effects, and a measure round earlier ones', () => {
  const { session, add } = writtenSession({ commits: [commit(0, 0, 5)], timings: [measure('inner', 2, 1)] });
  const model = new TimelineModel(session);
  lanesOf(session, model);
  add({
    commits: [commit(1, 20, 25)],
    passiveEffects: [{ commit: 0, start: 10, duration: 3 }],
    timings: [measure('outer', 1, 9)],
  });
  expect(layOut(lanesOf(session, model), []).lines.map(({ row }) => drawn(session, row))).toEqual([
    [
      'Render 5 ms 0–5',
      'Commit 1 ms 5–6',
      'Passive effects 3 ms 10–13',
      'Render 5 ms 20–25',
      'Commit 1 ms 25–26',
    ],
    ['outer 9 ms 1–10'],
    ['inner 1 ms 2–3'],
  ]);
});

test('effects that seem to run into the next render go just before it, on the same row', () => {
  const { session } = writtenSession({
    commits: [commit(0, 0, 5), commit(1, 20, 25)],
    passiveEffects: [{ commit: 0, start: 18, duration: 4 }],
  });
  expect(drawn(session, laneOf(session, 'React')?.rows[0] as BoxRow)[2]).toBe('Passive effects 4 ms 16–20');
});

test('a root that commits during another’s paused render gets a lane of its own', () => {
  const { session } = writtenSession({ commits: [commit(0, 10, 15, 1), commit(1, 0, 40)] });
  expect(lanesOf(session).map(({ title, rows }) => [title, drawn(session, rows[0])[0]])).toEqual([
    ['React', 'Render 5 ms 10–15'],
    ['React (2)', 'Render 40 ms 0–40'],
  ]);
});

test('drops no measure, however many overlap', () => {
  const { session } = writtenSession({
    timings: Array.from({ length: 500 }, (_, at) => measure('m', at, 1000)),
  });
  const rows = laneOf(session, 'user-timing')?.rows ?? [];
  expect(rows.length).toBeLessThan(30);
  expect(new Set(rows.flatMap(boxesOf).map(({ code }) => code)).size).toBe(500);
});

test('keystrokes that overlap take two rows, each starting at its own time', () => {
  const interactions = [0, 10, 20, 30].map(
    (start) =>
      ({
        event: 'keydown',
        start,
        duration: 50,
        inputDelay: 0,
        processing: 1,
        measuredBy: 'paint-probe',
      }) as const,
  );
  const { session } = writtenSession({ interactions });
  expect(laneOf(session, 'interactions')?.rows.map((row) => drawn(session, row))).toEqual([
    ['keydown 50 ms 0–50'],
    ['keydown 50 ms 10–20', 'keydown 50 ms 20–30', 'keydown 50 ms 30–80'],
  ]);
});
