import { describe, expect, test } from 'vitest';
import type { Session } from '../../session/model.ts';
import { appendChunk, createRecording } from '../../session/recording.ts';
import { runApp } from '../testing/app.ts';
import { FAULTS } from '../testing/faults.tsx';
import { type ListOptions, listApp } from '../testing/list-app.tsx';
import type { Comparison } from './comparison.ts';
import { compareInSlices, compareRecordings, compareTagValues, compareTimingNames } from './index.ts';

/** A machine's speed in ten runs. */
const STEADY = [1, 1.03, 0.98, 1.01, 0.97, 1.02, 0.99, 1.04, 0.96, 1];
const DRIFTING = [1, 1.9, 1.2, 2.6, 0.8, 1.5, 2.2, 0.7, 1.7, 1.1];

async function record(runs: ListOptions[], interleaved?: string) {
  const sessions: Session[] = [];
  for (const options of runs)
    sessions.push((await runApp(listApp({ rows: 2, ...options }), { steps: 2 })).session);
  return { runs: sessions, header: { interleaved } };
}

const timed = (rowMs: number, speeds: number[], interleaved?: string) =>
  record(
    speeds.map((speed) => ({ rowMs: rowMs * speed })),
    interleaved,
  );

const rowOf = ({ rows }: Comparison, name: string) => rows.find((row) => row.name === name);

describe('counts', () => {
  test('are compared exactly, even from one run', async () => {
    const [base, head] = [await record([{ rows: 100, rowMs: 0 }]), await record([{ rows: 101, rowMs: 0 }])];
    const comparison = compareRecordings(base, head);
    expect(comparison.regressed).toBe(true);
    expect(rowOf(comparison, 'Row')?.summary).toMatch(/^Row: 200 → 202 renders/);
    expect(compareRecordings(head, base)).toMatchObject({
      regressed: false,
      rows: { 0: { verdict: 'better' } },
    });
  });

  test('that vary from run to run must differ by more than they vary', async () => {
    const sideOf = (counts: number[]) => record(counts.map((rows) => ({ rows, rowMs: 0 })));
    const base = await sideOf([10, 11, 10, 12, 10]);
    expect(compareRecordings(base, await sideOf([11, 12, 11, 10, 11])).regressed).toBe(false);
    expect(compareRecordings(base, await sideOf([20, 21, 20, 22, 20])).regressed).toBe(true);
  });

  test('a fix shows as fewer renders and a finding gone, and its undoing as the reverse', async () => {
    const sideOf = async (fixed: boolean) => ({
      runs: [(await runApp((tools) => FAULTS['an inline callback into memo'].app(tools, fixed))).session],
    });
    const [broken, fixed] = [await sideOf(false), await sideOf(true)];
    const better = await compareInSlices(broken, fixed);
    expect(better).toMatchObject({
      regressed: false,
      findings: { appeared: [], gone: [{ prop: 'onPick' }] },
    });
    expect(rowOf(better, 'Row')).toMatchObject({ verdict: 'better', count: { base: 12, head: 0 } });
    expect(compareRecordings(fixed, broken)).toMatchObject({
      regressed: true,
      findings: { appeared: [{ prop: 'onPick' }], gone: [] },
    });
  });
});

describe('times', () => {
  test('get figures and no verdict from one run a side', async () => {
    const comparison = compareRecordings(await timed(2, [1]), await timed(20, [1]));
    expect(comparison).toMatchObject({ regressed: false, notes: [expect.stringContaining('no verdict')] });
    expect(rowOf(comparison, 'Row')).toMatchObject({ summary: 'Row: 8 → 80 ms', verdict: 'unclear' });
    expect(rowOf(comparison, 'Row')?.time.interval).toBeUndefined();
  });

  test('get a verdict and an interval from repeated runs', async () => {
    const [base, head] = [await timed(10, STEADY), await timed(6.5, STEADY.toReversed())];
    const comparison = compareRecordings(base, head);
    expect(comparison.regressed).toBe(false);
    expect(rowOf(comparison, 'Items')?.summary).toBe('Items: 40 → 26 ms, 35% faster');
    expect(rowOf(comparison, 'Items')?.time.interval).toEqual([
      expect.closeTo(-37, 0),
      expect.closeTo(-33, 0),
    ]);
    expect(compareRecordings(head, base).regressed).toBe(true);
    expect(compareRecordings(base, base).rows.filter(({ verdict }) => verdict !== 'same')).toEqual([]);
  });

  test('a sure change is not reported below the least effect, or below a millisecond', async () => {
    const [base, head] = [await timed(10, STEADY, 'x'), await timed(10.8, STEADY, 'x')];
    expect(compareRecordings(base, head).regressed).toBe(false);
    expect(compareRecordings(base, head, { leastEffect: 5 }).regressed).toBe(true);
    expect(compareRecordings(await timed(0.1, STEADY), await timed(0.2, STEADY)).regressed).toBe(false);
  });

  test('interleaved runs see through drift', async () => {
    const speeds = DRIFTING.map((speed, run) => speed * STEADY[run]);
    const [base, head] = [await timed(5, DRIFTING, 'x'), await timed(6.5, speeds, 'x')];
    expect(compareRecordings(base, head)).toMatchObject({ paired: true, regressed: true });
    const apart = compareRecordings(base, { runs: head.runs });
    expect(apart).toMatchObject({ paired: false, regressed: false });
    expect(rowOf(apart, 'Row')?.summary).toContain('within the noise');
  });

  test('one disturbed run neither raises an alarm nor hides a slowdown', async () => {
    const disturbed = STEADY.with(3, 8);
    expect(compareRecordings(await timed(5, STEADY), await timed(5, disturbed)).regressed).toBe(false);
    expect(compareRecordings(await timed(5, disturbed), await timed(6.5, STEADY)).regressed).toBe(true);
  });

  test('two measures of one recording are compared run by run', async () => {
    const recording = await timed(0, DRIFTING);
    for (const [run, { timings }] of recording.runs.entries()) {
      for (const [name, ms] of Object.entries({ heavy: 40 * STEADY[run], light: 20 })) {
        timings.push({
          name,
          kind: 'measure',
          origin: 'css',
          start: 0,
          duration: ms * DRIFTING[run],
          source: 0,
        });
      }
    }
    expect(compareTimingNames(recording, 'heavy', 'light').rows[0].summary).toMatch(
      /^heavy → light: .* 50% faster$/,
    );
    expect(() => compareTimingNames(recording, 'heavy', 'lihgt')).toThrow('Did you mean "light"?');
  });
});

describe("a monitor's samples", () => {
  function samples() {
    const recording = createRecording({ origin: 'monitor' });
    for (const [release, ms] of Object.entries({ a: 10, b: 15 })) {
      for (const [visit, speed] of STEADY.entries()) {
        const times = { actualDuration: ms * speed, baseDuration: 20, startTime: 0, commitTime: 20 };
        const sample = { id: 'Cart', phase: 'update', ...times, weight: ms, tags: { release } };
        const page = { url: '', timeOrigin: 0, start: 0 };
        appendChunk(recording, JSON.stringify({ source: release + visit, seq: 0, page, samples: [sample] }));
      }
    }
    return recording;
  }

  test('are compared between two values of a tag, with no verdict on traffic', () => {
    expect(compareTagValues(samples(), 'release', 'a', 'b').rows).toMatchObject([
      {
        verdict: 'worse',
        time: { percent: expect.closeTo(50) },
        count: { base: 100, head: 150, verdict: 'unclear' },
      },
    ]);
    expect(() => compareTagValues(samples(), 'relase', 'a', 'b')).toThrow('Did you mean "release"?');
    expect(() => compareTagValues(samples(), 'release', 'a', 'c')).toThrow('No sample has');
  });

  test('are not compared with a recording', async () => {
    const recording = await timed(1, [1]);
    expect(() => compareRecordings(samples(), recording)).toThrow('only with other samples');
  });
});
