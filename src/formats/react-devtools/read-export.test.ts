import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { buildReport } from '../../analysis/report.ts';
import { recordingText } from '../../session/recording.ts';
import { readRecording } from '../read-recording.ts';

const sample = (name) => readFileSync(new URL(`samples/${name}.json`, import.meta.url), 'utf8');
const importEdited = (edit) => {
  const file = JSON.parse(sample('6.1'));
  edit(file.dataForRoots[0], file);
  return readRecording(JSON.stringify(file));
};

async function expectOwnCommits(text) {
  const recording = await readRecording(text);
  const commits = JSON.parse(text)
    .dataForRoots.flatMap((root) => root.commitData)
    .sort((a, b) => a.timestamp - b.timestamp);
  expect(recording.runs[0].commits.map(({ time, renderDuration }) => [time, renderDuration])).toEqual(
    commits.map(({ timestamp, duration }) => [timestamp, duration]),
  );
  expect((await readRecording(recordingText(recording))).runs).toEqual(recording.runs);
  return recording;
}

test.each(['4.10', '4.28', '6.1', '7.0.0', '7.0.1', '8.0'])(
  'imports the layout of React DevTools %s',
  async (name) => {
    const recording = await expectOwnCommits(sample(name));
    const { components, warnings } = buildReport(recording);
    const byName = Object.fromEntries(
      components.filter(({ renders }) => renders).map((each) => [each.name, each]),
    );
    expect(Object.fromEntries(Object.values(byName).map(({ name, renders }) => [name, renders]))).toEqual({
      App: 4,
      Label: 4,
      Field: 4,
      Row: 2,
      Größe: 1,
      Aside: 1,
    });
    expect(byName.App.causes).toEqual({ state: 4 });
    expect(byName.Label.causes.props).toBe(3);
    expect(byName.Row).toMatchObject({ mounts: 2, memo: true });
    const [session] = recording.runs;
    expect(session.instances.key.filter(Boolean)).toEqual(['row-3', 'row-4']);
    expect(session.unmounts.map((type) => session.types[type].name).sort()).toEqual([
      'Größe',
      'Row',
      'Row',
      'Row',
    ]);
    expect(session.types.map((type) => type.name)).toContain('Idle');
    expect(session.renders.start.subarray(0, session.renders.length).every(Number.isNaN)).toBe(true);
    expect(warnings.join()).toContain('no render start times');
  },
);

describe.each([
  ['chord-finder', 12],
  ['long-form-debounce', 4],
])('the real export %s', (name, commits) => {
  const path = new URL(`../../../../shared/react-devtools-profiles/${name}.json`, import.meta.url);
  test('keeps its own commits and durations', async ({ skip }) => {
    skip(!existsSync(path), '../shared/react-devtools-profiles is absent');
    const text = readFileSync(path, 'utf8');
    const [{ renders, instances, commits: imported }] = (await expectOwnCommits(text)).runs;
    expect(imported).toHaveLength(commits);
    const [{ commitData, snapshots }] = JSON.parse(text).dataForRoots;
    const isComponent = new Map(snapshots.map(([id, { type }]) => [id, [1, 5, 6, 8].includes(type)]));
    for (const [index, { fiberActualDurations }] of commitData.entries()) {
      const totals = new Map();
      for (let row = imported[index].rowStart; row < imported[index].rowEnd; row++) {
        if (renders.reason[row] >= 0) totals.set(instances.pageId[renders.instance[row]], renders.total[row]);
      }
      const expected = fiberActualDurations.filter(([id]) => isComponent.get(id) ?? true);
      expect(totals).toEqual(new Map(expected.map(([id, time]) => [id, Math.round(time * 1000) / 1000])));
    }
  });
});

test('shows a negative self time as missing, and says so', async () => {
  const recording = await importEdited(({ commitData }) => {
    for (const pair of commitData[0].fiberSelfDurations) pair[1] = -40.7;
  });
  expect(recording.runs[0].renders.self[0]).toBeNaN();
  expect(buildReport(recording).warnings.join()).toContain('Negative self times');
});

test('keeps every commit through duplicate adds, unknown ids and missing operations', async () => {
  const recording = await importEdited((root) => {
    root.operations[1] = root.operations[0];
    root.operations.pop();
    root.commitData[0].fiberActualDurations.push([9999, 2]);
  });
  const { commits, warnings } = buildReport(recording);
  expect(commits).toBe(8);
  expect(warnings.join()).toMatch(/unequal numbers.*never names/s);
});

test('splits a commit that is larger than a chunk', async () => {
  const ids = Array.from({ length: 4500 }, (_, index) => 1000 + index);
  const recording = await importEdited(({ commitData, operations }) => {
    operations[0].push(...ids.flatMap((id) => [1, id, 5, id - 1, 0, 1, 0]));
    commitData[0].fiberActualDurations = ids.map((id) => [id, 1]);
  });
  const [{ commits, renders }] = recording.runs;
  expect(commits[0].renderCount).toBe(4500);
  expect(renders.depth[commits[0].rowEnd - 1]).toBe(4499);
});

test.each([
  ['parent cycle', ({ snapshots, rootID }) => snapshots.at(-1)[1].children.push(rootID)],
  ['no layout', ({ operations }) => operations[0].push(99)],
  ['version 6; Render Profiler reads versions 4 and 5', (_, file) => Object.assign(file, { version: 6 })],
  ['commit 2: duration is missing', ({ commitData }) => delete commitData[1].duration],
])('refuses an export with "%s"', async (cause, edit) => {
  await expect(importEdited(edit)).rejects.toThrow(cause);
});
