import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildReport } from '../analysis/report.ts';
import { InputError } from '../session/input-error.ts';
import { recordingText } from '../session/recording.ts';
import { EXPORTERS } from './exporters.ts';
import { readRecording } from './read-recording.ts';
import { SAMPLES, sampleText } from './testing/samples.ts';

const session = sampleText(SAMPLES.session);
const valuesOf = (text) =>
  (text.includes('batchId') ? text.trim().split('\n') : [text]).map((line) => JSON.parse(line));
const reprint = (text, replacer, indent) =>
  valuesOf(text)
    .map((value) => JSON.stringify(value, replacer, indent))
    .join('\n');
const reverseKeys = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

const SAVED_AS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 from PowerShell': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'pretty-printing and CRLF': (text) => reprint(text, undefined, 2).replaceAll('\n', '\r\n'),
  'reordered keys': (text) => reprint(text, reverseKeys),
  gzip: (text) => gzipSync(text),
  'gzipped UTF-16': (text) => gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le')),
};

/** Reading, analysing and exporting either work, or refuse in one line. */
async function expectReadOrRefused(input) {
  const recording = await readRecording(input).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^[^\n]{10,400}$/);
  });
  if (!recording) return;
  expect(buildReport(recording).commits).toBeGreaterThanOrEqual(0);
  for (const format of ['trace', 'speedscope'])
    JSON.parse([...EXPORTERS[format].write(recording, 0)].join(''));
  expect((await readRecording(recordingText(recording))).chunks).toEqual(recording.chunks);
}

function slotsOf(value, slots = []) {
  for (const key of Object.keys(value)) {
    // Long columns would otherwise take nearly all the mutations.
    if (!(Number(key) > 3) || typeof value[key] === 'object') slots.push([value, key]);
    if (value[key] && typeof value[key] === 'object') slotsOf(value[key], slots);
  }
  return slots;
}

describe.each(Object.entries(SAMPLES))('a %s file', (_, path) => {
  const text = sampleText(path);
  const settings = { seed: 6, numRuns: Number(process.env.MUTATIONS ?? 120) };

  test.each(Object.keys(SAVED_AS))('reads the same with %s', async (way) => {
    expect((await readRecording(SAVED_AS[way](text))).runs).toEqual((await readRecording(text)).runs);
  });

  test('never crashes a reader when its bytes are changed or cut', async () => {
    const edits = fc.array(
      fc.tuple(fc.noBias(fc.nat(text.length - 1)), fc.constantFrom(...Buffer.from('{}[]",:\\-09e\n\0é'))),
      { maxLength: 3 },
    );
    const cut = fc.option(fc.noBias(fc.nat(text.length)), { nil: undefined, freq: 2 });
    await fc.assert(
      fc.asyncProperty(edits, cut, async (changes, length) => {
        const bytes = Buffer.from(text);
        for (const [at, byte] of changes) bytes[at] = byte;
        await expectReadOrRefused(bytes.subarray(0, length));
      }),
      settings,
    );
  });

  test('never crashes a reader when its values are changed', async () => {
    const odd = fc.constantFrom(
      undefined,
      null,
      -1,
      0,
      1,
      7,
      0.5,
      2 ** 31 - 1,
      1e13,
      -1e13,
      1e300,
      '',
      '__proto__',
      true,
      [],
      {},
    );
    await fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat()), odd, async (choice, value) => {
        const values = valuesOf(text);
        const slots = values.flatMap((each) => slotsOf(each));
        const [holder, key] = slots[choice % slots.length];
        holder[key] = value;
        await expectReadOrRefused(values.map((each) => JSON.stringify(each)).join('\n'));
      }),
      settings,
    );
  });
});

test('the frozen sample of version 1 opens whole, and exports unchanged', async () => {
  const recording = await readRecording(session);
  const { chunks } = JSON.parse(session);
  const all = (table) => chunks.flatMap((chunk) => chunk[table] ?? []);
  const report = buildReport(recording);
  expect(report.commits).toBe(all('commits').filter((part) => !part.more).length);
  expect(report.renders).toBe(all('renders').flatMap(({ reason }) => reason.filter((id) => id >= 0)).length);
  expect(report.timings).toHaveLength(all('timings').length);
  expect(recording.runs[0].handlerCalls).toHaveLength(all('handlerCalls').length);
  expect(recording.runs[0].profilerCalls).toMatchObject(
    all('commits').flatMap((commit) => commit.profilers ?? []),
  );
  expect(report.findings).toContainEqual(
    expect.objectContaining({
      kind: 'unstable-prop',
      component: 'ActionButton',
      prop: 'onAction',
      owner: 'Dashboard',
    }),
  );
  expect(recordingText(recording)).toBe(session);
});

test.each([
  ['plain', (text) => text.slice(0, -20)],
  ['gzipped', (text) => gzipSync(text).subarray(0, -20)],
])('a truncated %s session gives its whole chunks, with a warning', async (_, truncate) => {
  const { commits, warnings } = buildReport(await readRecording(truncate(session)));
  expect(commits).toBeGreaterThan(0);
  expect(warnings.join()).toContain('cut short');
});

function edited(edit) {
  const file = JSON.parse(session);
  edit(file.chunks.find((chunk) => chunk.renders?.depth.length).renders, file);
  return JSON.stringify(file);
}

test.each([
  ['is empty', () => ' \n'],
  ['is not JSON', () => '<!doctype html>'],
  ['unexpected text on line', () => session + session],
  ['is JSON, not a recording', () => '{"name":"shop"}'],
  ['looks like a Chrome trace', () => '[{"ph":"X"}]'],
  ['version 2, newer', () => edited((_, file) => Object.assign(file, { version: 2 }))],
  ['index 9999 is out of range', () => edited(({ type }) => type.fill(9999))],
  ['has no parent', () => edited(({ depth }) => depth.fill(5))],
  ['nested deeper than the limit', () => '['.repeat(1e6)],
  ['limit of 512 MiB', () => Buffer.concat(Array(40).fill(gzipSync(Buffer.alloc(2 ** 24, ' '))))],
  ['cut short', () => sampleText(SAMPLES.devtools).slice(0, -9)],
])('a refusal says "%s"', async (cause, input) => {
  await expect(readRecording(input())).rejects.toThrow(cause);
});

test('reading can be cancelled', async () => {
  await expect(readRecording(session, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
});
