import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildReport, readRecording } from '../index.ts';

test('the session file in the manual reads as the manual says', async () => {
  const manual = readFileSync(new URL('../../docs/session-format.md', import.meta.url), 'utf8');
  const report = buildReport(await readRecording(/```json\n(.*?)```/s.exec(manual)[1]));
  expect(report.commits).toBe(1);
  expect(report.components.filter(({ renders }) => renders > 0)).toMatchObject([
    { name: 'Row', renders: 1, selfTime: 1.2, causes: { state: 1 } },
  ]);
});
