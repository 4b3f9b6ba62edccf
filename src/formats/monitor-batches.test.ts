import { expect, test } from 'vitest';
import { buildReport } from '../analysis/report.ts';
import { readRecording } from './read-recording.ts';

const sample = (actualDuration, weight) => ({
  id: 'Cart',
  phase: 'update',
  actualDuration,
  baseDuration: 50,
  weight,
});
const line = (batchId, samples, more) => JSON.stringify({ batchId, samples, ...more });
const report = async (lines) => buildReport(await readRecording(lines.join('\n')));

test('weights count, and a repeated batch does not', async () => {
  const first = line('a', [sample(1, 10), sample(2, 10)]);
  const { profilers } = await report([first, '', first, line('b', [sample(40, 1)])]);
  expect(profilers).toMatchObject([{ id: 'Cart', count: 21, mean: 70 / 21, max: 40, p95: 2 }]);
});

test('a damaged line costs only itself, wherever it is, and is reported', async () => {
  const lines = ['a', 'b', 'c'].map((id) => line(id, [sample(1, 1)]));
  for (const damage of [
    lines[1].slice(0, 40),
    'GET /api/metrics 204',
    '}',
    line('b', [{}]),
    '['.repeat(100),
  ]) {
    const { profilers, warnings } = await report([lines[0], damage, lines[2]]);
    expect(profilers[0].count).toBe(2);
    expect(warnings.join()).toContain('Damaged batches left out: 1. The first is batch 2');
  }
});

test("each visit's drops are reported once", async () => {
  const batches = [
    ['a', 5],
    ['a', 7],
    ['b', 1],
  ].map(([visitId, dropped], index) => line(`${index}`, [sample(1, 1)], { visitId, dropped }));
  expect((await report(batches)).warnings.join()).toContain('dropped before delivery: 8');
});

test('an array of batches reads as their lines do', async () => {
  const lines = ['a', 'b'].map((id) => line(id, [sample(1, 1)]));
  expect(await report([`[${lines.join()}]`])).toEqual(await report(lines));
});
