import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { JSDOM } from 'jsdom';
import { marked } from 'marked';
import { expectRefusal, test } from './run-cli.ts';
import { listSession } from './testing/list-session.ts';

const BUDGETS = JSON.stringify({ commits: { max: 4 }, components: { Row: { renders: 10 } } }, null, 2);
const parseXml = (text: string) => new JSDOM(text, { contentType: 'text/xml' }).window.document;

let broken: string;
let fixed: string;
test.beforeAll(async () => {
  [broken, fixed] = [await listSession(), await listSession({ fixed: true })];
});
test.beforeEach(async ({ cli }) => {
  await cli.write('broken.json', broken);
  await cli.write('fixed.json', fixed);
  await cli.write('budgets.json', BUDGETS);
});

test('report prints what to change, in colour only when that is wanted', async ({ cli }) => {
  const report = (env: NodeJS.ProcessEnv) => cli.start(['report', 'broken.json'], env).done;
  const [plain, forced, refused] = await Promise.all(
    [{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(report),
  );
  expect(plain.stdout).toMatch(/^4 commits, 44 renders, 80 ms rendering\n/);
  expect(plain.stdout).toMatch(/^1\. Row .*`onPick`.*\n.*30 renders and 60 ms/m);
  expect(plain.stdout).toMatch(/^Row +40 +30 +80 ms +props 30, mount 10$/m);
  expect(plain.stdout).not.toContain('\x1b');
  expect(forced.stdout).toContain('\x1b[1m');
  expect(refused.stdout).toBe(plain.stdout);
});

test('check gives 1 and the reason for a broken budget, and 0 for met ones', async ({ cli }) => {
  const [over, within] = await Promise.all([
    cli.run('check', 'broken.json', '--format=junit', '--out=budgets.xml'),
    cli.json('check', 'fixed.json'),
  ]);
  expect(within).toMatchObject({ passed: true, results: [{ actual: 4 }, { actual: 10 }] });
  expect(over).toMatchObject({ status: 1, stdout: expect.stringMatching(/OVER +Row.*40.*10[\s\S]*onPick/) });
  const junit = parseXml(readFileSync(join(cli.folder, 'budgets.xml'), 'utf8'));
  const cases = [...junit.querySelectorAll('testcase')];
  expect(cases.map((each) => [each.getAttribute('name'), each.children.length])).toEqual([
    ['commits.max', 0],
    ['components.Row.renders', 1],
  ]);
});

test('check --init writes budgets that hold the recording and catch the fault', async ({ cli }) => {
  expectRefusal(await cli.run('check', 'fixed.json', '--init'), /exists; add --force/);
  expect((await cli.run('check', 'fixed.json', '--init', '--force')).status).toBe(0);
  const outcomes = await Promise.all([cli.run('check', 'fixed.json'), cli.run('check', 'broken.json')]);
  expect(outcomes.map(({ status }) => status)).toEqual([0, 1]);
});

test('budgets read the same with a byte-order mark, in UTF-16 with CRLF, and gzipped', async ({ cli }) => {
  const forms = [
    `\ufeff${BUDGETS}`,
    Buffer.from(`\ufeff${BUDGETS.replaceAll('\n', '\r\n')}`, 'utf16le'),
    gzipSync(BUDGETS),
  ];
  const clean = await cli.run('check', 'broken.json');
  for (const form of forms) {
    await cli.write('saved as.txt', form);
    expect(await cli.run('check', 'broken.json', '--budgets', 'saved as.txt')).toEqual(clean);
  }
});

test('compare gives 1 only for a regression', async ({ cli }) => {
  const [better, worse, same] = await Promise.all([
    cli.run('compare', 'broken.json', 'fixed.json'),
    cli.run('compare', 'fixed.json', 'broken.json'),
    cli.run('compare', 'broken.json', 'broken.json'),
  ]);
  expect([better.status, worse.status, same.status]).toEqual([0, 1, 0]);
  expect(better.stdout).toMatch(/^better +component +Row: .*40 → 10 renders[\s\S]*^Finding gone: Row/m);
  expect(worse.stdout).toMatch(/^worse +component +Row: .*10 → 40 renders[\s\S]*^New finding: Row/m);
});

test('convert writes a gzipped file, and reads and writes pipes', async ({ cli }) => {
  await cli.run('convert', 'broken.json', '--to=session', '--out=copy.json.gz');
  const copy = readFileSync(join(cli.folder, 'copy.json.gz'));
  expect(gunzipSync(copy).toString()).toBe(broken);

  const { child, done } = cli.start(['convert', '-', '--to=trace', '--out=-']);
  child.stdin.end(copy);
  const { traceEvents } = JSON.parse((await done).stdout);
  expect(traceEvents.filter(({ name }: { name: string }) => name === 'Row')).toHaveLength(40);
});

test('bad input and usage give 2 and one line that names the cause', async ({ cli }) => {
  await cli.write('typo.json', '{ "components": { "Rwo": { "renders": 1 } } }');
  await cli.write('named.mjs', 'export const steps = 1;');
  const record = 'record http://127.0.0.1/ --out';
  const refusals: Record<string, RegExp> = {
    '': /Give a command/,
    'reprot broken.json': /Did you mean report/,
    'report missing.json': /missing\.json: no such file/,
    'report budgets.json': /not a recording/,
    'report broken.json --run 2': /no run 2/,
    'check broken.json --budgets typo.json': /Rwo.*Did you mean "Row"/,
    'compare broken.json fixed.json --runs 3': /--runs applies only to two URLs/,
    'convert broken.json --to csv --out ./broken.json': /overwrite the input/,
    [`${record} app.json --steps named.mjs`]: /default export/,
    [`${record} app.json --storage-state budgets.json`]: /not a Playwright storage state/,
  };
  await Promise.all(
    Object.entries(refusals).map(async ([line, cause]) =>
      expectRefusal(await cli.run(...line.split(' ').filter(Boolean)), cause),
    ),
  );
  expect(readFileSync(join(cli.folder, 'broken.json'), 'utf8')).toBe(broken);
});

test('a name stays text on the terminal, in Markdown and in XML', async ({ cli }) => {
  const markup = '<img src=x> & "a" | **b** [c](d) www.example.com ]]>';
  const name = `\x1b[31m\n\x9b\u202e${markup}`;
  await cli.write('odd.json', await listSession({ rowName: name, profilerId: name }));
  await cli.write('odd-fixed.json', await listSession({ rowName: name, profilerId: name, fixed: true }));
  await cli.write('budgets.json', JSON.stringify({ components: { [name]: { renders: 0 } } }));
  const commands = [
    'check odd.json --format=junit',
    'check odd.json --format=markdown',
    'compare odd-fixed.json odd.json --format=markdown',
    'report odd.json --json',
    'report odd.json',
    'check odd.json',
    'compare odd-fixed.json odd.json',
  ];
  const outputs = await Promise.all(commands.map(async (line) => (await cli.run(...line.split(' '))).stdout));
  for (const output of outputs) {
    expect(output).toContain('\\u001b');
    expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  }

  const [junit, checked, compared, json] = outputs;
  expect(parseXml(junit).querySelector('failure')?.textContent).toContain(markup);
  expect(JSON.parse(json).components[0].name).toBe(name);
  for (const markdown of [checked, compared]) {
    const page = JSDOM.fragment(await marked(markdown));
    expect(page.querySelectorAll('img, a, td strong')).toHaveLength(0);
    const cells = [...page.querySelectorAll('td')].map((cell) => cell.textContent.replaceAll('\u2060', ''));
    expect(cells).toContainEqual(expect.stringContaining(markup));
  }
});
