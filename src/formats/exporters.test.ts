import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { buildReport } from '../analysis/report.ts';
import { EXPORTERS } from './exporters.ts';
import { readRecording } from './read-recording.ts';
import { SAMPLES, sampleText } from './testing/samples.ts';

const write = (format, recording) => [...EXPORTERS[format].write(recording, 0)].join('');
const schemaPath = createRequire(import.meta.url).resolve('speedscope/dist/release/file-format-schema.json');
const fitsSpeedscope = new Ajv({ strict: false }).compile(JSON.parse(readFileSync(schemaPath, 'utf8')));

describe.each(Object.entries(SAMPLES))('a %s file', (_, path) => {
  test("exports in speedscope's own schema", async () => {
    fitsSpeedscope(JSON.parse(write('speedscope', await readRecording(sampleText(path)))));
    expect(fitsSpeedscope.errors).toBeNull();
  });

  test('exports a CSV row for each render and Profiler call', async () => {
    const recording = await readRecording(sampleText(path));
    const lines = write('csv', recording).split('\r\n');
    const count = (kind) => lines.filter((line) => line.startsWith(`${kind},`)).length;
    expect(count('render')).toBe(buildReport(recording).renders);
    expect(count('profiler')).toBe(recording.runs[0].profilerCalls.length);
  });
});

test.each([
  ['=HYPERLINK("a")', `"'=HYPERLINK(""a"")"`],
  [' +1', "' +1"],
  ['@SUM', "'@SUM"],
  ['a;=1', '"a;=1"'],
  ['a,b\nc', '"a,b\nc"'],
  ['\u001b[2J', '\uFFFD[2J'],
])('the name %j stays one cell of text in CSV', async (name, cell) => {
  const text = sampleText(SAMPLES.session).replaceAll('"ActionButton"', JSON.stringify(name));
  expect(write('csv', await readRecording(text))).toContain(`\r\nrender,${cell},`);
});
