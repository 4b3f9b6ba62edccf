import { describe, expect, test } from 'vitest';
import { InputError } from '../../session/input-error.ts';
import { createRecording } from '../../session/recording.ts';
import { pageFor, runApp, type Target } from '../testing/app.ts';
import { FAULTS } from '../testing/faults.tsx';
import { type ListOptions, listApp } from '../testing/list-app.tsx';
import { checkBudgets } from './check.ts';
import { initBudgets } from './init.ts';
import { parseBudgets } from './schema.ts';

async function record(runs: ListOptions[] = [{ handlerMs: 7 }], target?: Target) {
  const sessions = [];
  for (const options of runs)
    sessions.push((await runApp(listApp(options), { target, click: 'button' })).session);
  return { runs: sessions };
}

async function recordFault(fixed: boolean) {
  return {
    runs: [(await runApp((tools) => FAULTS['an inline callback into memo'].app(tools, fixed))).session],
  };
}

describe('checking', () => {
  test.each([
    [(max) => ({ commits: { max } }), 3],
    [(max) => ({ renders: max }), 18],
    [(renders) => ({ components: { Row: { renders } } }), 15],
    [(selfTime) => ({ components: { Row: { selfTime } } }), 15],
    [(p95) => ({ profilers: { Items: { p95 } } }), 5],
    [(max) => ({ handlers: { 'List.onClick': { max } } }), 7],
    [(max) => ({ interactions: { click: { max } } }), 40],
    [(max) => ({ timings: { search: { max } } }), 9],
  ])('a limit may be reached and not passed: %s', async (budgetOf, actual) => {
    const recording = await record();
    const [session] = recording.runs;
    session.timings.push({
      name: 'search',
      kind: 'measure',
      origin: 'user',
      start: 0,
      duration: 9,
      source: 0,
    });
    const times = { start: 0, duration: 40, inputDelay: 0, processing: 1 };
    session.interactions = [{ event: 'click', ...times, measuredBy: 'event-timing', source: 0 }];
    expect(checkBudgets(recording, budgetOf(actual))).toMatchObject({ passed: true, results: [{ actual }] });
    expect(checkBudgets(recording, budgetOf(actual - 1)).passed).toBe(false);
  });

  test('a broken budget names the component, the overrun, the reason and the fix', async () => {
    const budgets = { components: { Row: { renders: 0 } }, findings: { 'unstable-prop': 0 } };
    const { results } = checkBudgets(await recordFault(false), budgets);
    expect(results[0].message).toBe('Row: renders 12, 12 over the budget of 0');
    expect(results[0].reasons).toEqual([
      '12 renders: Row, because `onPick` is a new function, made by List, whose state 1 changed.',
      expect.stringMatching(/useCallback.*Saves 24 renders/),
    ]);
    expect(results[1]).toMatchObject({ passed: false, actual: 1 });
    expect(checkBudgets(await recordFault(true), budgets).passed).toBe(true);
  });

  test('a component that was mounted and did not render counts as 0', async () => {
    const { results } = checkBudgets(await record(), { components: { Footer: { renders: 0, selfTime: 0 } } });
    expect(results).toMatchObject([
      { actual: 0, passed: true },
      { actual: 0, passed: true },
    ]);
  });

  test.each([
    [{ components: { Rwo: { renders: 1 } } }, 'The recording has no component "Rwo". Did you mean "Row"?'],
    [{ components: { constructor: { renders: 1 } } }, 'The recording has no component "constructor".'],
    [{ profilers: { items: { p95: 1 } } }, 'Did you mean "Items"?'],
    [{ handlers: { 'List.onclick': { max: 1 } } }, 'Did you mean "List.onClick"?'],
    [{ timings: { load: { max: 1 } } }, 'It has no timings at all.'],
  ])('a name that the recording lacks is an error: %j', async (budgets, message) => {
    const recording = await record();
    expect(() => checkBudgets(recording, budgets)).toThrow(InputError);
    expect(() => checkBudgets(recording, budgets)).toThrow(message);
  });

  test('minified names are given as the cause, in place of the nearest name', async () => {
    const recording = await record();
    for (const type of recording.runs[0].types) type.name = type.name[0].toLowerCase();
    expect(() => checkBudgets(recording, { components: { Row: { renders: 1 } } })).toThrow('look minified');
    expect(checkBudgets(recording, { commits: 5 }).warnings).toEqual([
      expect.stringContaining('look minified'),
    ]);
  });

  test.each([{ commits: 5 }, { findings: { '*': 0 } }])('an empty recording does not pass %j', (budgets) => {
    expect(() => checkBudgets(createRecording(), budgets)).toThrow('holds no React tree');
  });

  test("the median run's figure counts, for each budget by itself", async () => {
    const recording = await record([
      { rows: 9, rowMs: 0.1 },
      { rows: 2, rowMs: 3 },
      { rows: 4, rowMs: 2 },
    ]);
    const { results } = checkBudgets(recording, { components: { Row: { renders: 12, selfTime: 17 } } });
    expect(results).toMatchObject([
      { actual: 12, passed: true },
      { actual: 18, passed: false },
    ]);
  });

  test('a time budget on a development build gets a warning, and a count does not', async () => {
    const recording = await record(undefined, ['19', 'development']);
    const time = { profilers: { Items: { p95: 16 } } };
    expect(checkBudgets(recording, time).warnings).toEqual([expect.stringContaining('development build')]);
    expect(checkBudgets(recording, { commits: 5 }).warnings).toEqual([]);
    expect(checkBudgets(await record(), time).warnings).toEqual([]);
  });

  test('a time that was not measured cannot pass', async () => {
    const page = pageFor(['19', 'production']);
    const Idle = () => null;
    const element = page.h(page.React.Profiler, { id: 'Items', onRender() {} }, page.h(Idle));
    const runs = [await page.record(() => page.mount(element).unmount(), { bodyTimes: false })];
    for (const budgets of [{ components: { Idle: { selfTime: 1 } } }, { profilers: { Items: { p95: 1 } } }]) {
      expect(() => checkBudgets({ runs }, budgets)).toThrow(InputError);
    }
  });
});

test.each([
  [[], 'The budgets must be an object.'],
  [{}, 'The budgets hold no limits'],
  [{ component: {} }, '"component" is not a section of budgets. Did you mean "components"?'],
  [{ components: { Row: { render: 1 } } }, 'Did you mean "renders"?'],
  [{ components: { Row: 5 } }, 'components."Row" needs a limit, such as { "renders": 10 }.'],
  [{ profilers: { Cart: { p95: '16ms' } } }, 'must be a number, 0 or more'],
  [{ commits: { max: -1 } }, 'must be a number, 0 or more'],
  [{ findings: { 'unstable-props': 0 } }, 'Did you mean "unstable-prop"?'],
])('a budgets file is refused: %j', (json, message) => {
  expect(() => parseBudgets(json)).toThrow(message);
});

describe('a starting file', () => {
  test('passes on its recording and catches a regression', async () => {
    const recording = await record();
    const budgets = parseBudgets(JSON.parse(JSON.stringify(initBudgets(recording))));
    expect(budgets).toMatchObject({
      commits: { max: 3 },
      components: { Row: { renders: 16 }, Footer: { renders: 0 } },
      profilers: { Items: { p95: 10 } },
    });
    expect(checkBudgets(recording, budgets).passed).toBe(true);
    expect(checkBudgets(await record([{ rows: 6 }]), budgets).passed).toBe(false);
  });

  test('has no times for a development build', async () => {
    const recording = await record(undefined, ['19', 'development']);
    expect(checkBudgets(recording, initBudgets(recording))).toMatchObject({ passed: true, warnings: [] });
  });

  test('cannot be made from nothing', () => {
    expect(() => initBudgets(createRecording())).toThrow('nothing to set a budget on');
  });
});
