import { describe, expect, test, vi } from 'vitest';
import type { CodeListing } from './api.ts';
import { createLoggedApp } from './testing/logged-app.ts';
import { openPage } from './testing/page.ts';
import { callsOf, countNames, renderCounts, rendersOf } from './testing/read-session.ts';
import { eachPage } from './testing/scenario.ts';

test('several roots of several copies of React are each recorded exactly', async () => {
  const page = openPage({ react: '19', build: 'profiling' });
  const apps: ReturnType<typeof createLoggedApp>[] = [];
  const session = await page.record(async () => {
    const copies = [
      page,
      page.loadReact('16', 'profiling'),
      page.loadReact('18', 'development'),
      page.loadReact('18', 'profiling'),
    ];
    for (const copy of [...copies, ...copies]) {
      const app = createLoggedApp(copy.React, page.spend);
      apps.push(app);
      copy.mount(app.element).container.querySelector<HTMLElement>('#count')?.click();
      await page.settle();
    }
  });
  expect(session.roots.map(({ renderer }) => renderer)).toEqual([0, 1, 2, 3, 0, 1, 2, 3]);
  expect(callsOf(session)).toEqual(apps.flatMap(({ calls }) => calls));
  expect(renderCounts(session)).toEqual(countNames(apps.flatMap(({ renders }) => renders)));
});

test('a root that is seen only after its first commit has that commit time marked as estimated', async () => {
  const page = openPage({ build: 'profiling' });
  const app = createLoggedApp(page.React, page.spend);
  const session = await page.record(() =>
    page.mount(app.element, { container: page.document.createElement('div') }),
  );
  expect(callsOf(session)).toEqual(app.calls.map((call) => ({ ...call, estimated: 'commitTime' })));
});

describe.each(eachPage(['16', '18', '19'], ['development', 'profiling']))(
  'React $react, $build',
  ({ open, major }) => {
    test('an onRender that throws is recorded, and its error goes where it would have', async () => {
      async function run(isRecorded: boolean) {
        const page = open();
        const caught: string[] = [];
        class Boundary extends page.React.Component<object> {
          override state = { failed: false };
          static getDerivedStateFromError = () => ({ failed: true });
          override componentDidCatch = ({ message }: Error) => void caught.push(message);
          override render() {
            return this.state.failed ? null : page.h(page.React.Profiler, { id: 'a', onRender }, 'text');
          }
        }
        const onRender = vi.fn(() => JSON.parse('{'));
        const recording = isRecorded ? page.start() : undefined;
        page.mount(page.h(Boundary));
        await page.settle();
        if (recording) expect(callsOf(recording.stop().runs[0])).toMatchObject([{ id: 'a', phase: 'mount' }]);
        return { caught, calls: onRender.mock.calls.length };
      }
      const unrecorded = await run(false);
      expect(unrecorded.caught).toHaveLength(1);
      expect(await run(true)).toEqual(unrecorded);
    });

    test.runIf(major === 16)('traced interactions are named', async () => {
      const page = open();
      const app = createLoggedApp(page.React, page.spend);
      page.mount(app.element);
      const { unstable_trace: trace } = page.require('scheduler/tracing');
      const session = await page.record(() => trace('shift rows', 0, () => page.click('#shift')));
      expect(session.profilerCalls.map(({ interactions }) => interactions)).toEqual([
        ['shift rows'],
        ['shift rows'],
      ]);
    });

    test.runIf(major === 19)(
      'Profilers in a hidden Activity are reported only when React calls them',
      async () => {
        const page = open();
        const { React, h } = page;
        const logged = createLoggedApp(React, page.spend);
        const app = (mode: 'hidden' | 'visible') => h(React.Activity, { mode, children: logged.element });
        const session = await page.record(async () => {
          const root = page.mount(app('hidden'));
          for (const mode of ['visible', 'hidden', 'visible'] as const) {
            await page.click('#shift');
            await page.act(() => root.render(app(mode)));
          }
        });
        expect(callsOf(session)).toEqual(logged.calls);
        expect(renderCounts(session)).toEqual(countNames(logged.renders));
      },
    );
  },
);

test('the overlay of `next dev` is left out', async () => {
  const page = openPage();
  const App = () => null;
  const Overlay = () => null;
  const session = await page.record(() => {
    const tool = page.loadReact('19', 'production');
    const container = page.document.body.appendChild(page.document.createElement('nextjs-portal'));
    tool.mount(tool.h(Overlay), { container }).unmount();
    page.mount(page.h(App));
  });
  expect(session.types.map(({ name }) => name)).toEqual(['App']);
  expect(session.roots).toHaveLength(1);
  expect(page.capture.status().renderers).toMatchObject([{ build: 'development' }]);
});

test('a commit too big for one chunk is written in parts, and read as one', async () => {
  const page = openPage({ build: 'profiling' });
  const Cell = () => null;
  const App = () => Array.from({ length: 12_000 }, (_, key) => page.h(Cell, { key }));
  const recording = page.start();
  page.mount(page.h(App)).unmount();
  const [session] = recording.stop().runs;
  expect(Math.max(...recording.chunks.map(({ length }) => length))).toBeLessThan(100_000);
  expect(session.commits.map(({ renderCount }) => renderCount)).toEqual([12_001, 0]);
  expect(session.unmounts).toHaveLength(12_001);
  expect(rendersOf(session).at(-1)).toMatchObject({ key: '11999', parent: 'App' });
});

test('what was mounted before the recording is listed, with its code, though it never renders', () => {
  const page = openPage({ build: 'production' });
  function Quiet() {
    return null;
  }
  page.mount(page.h(page.React.Profiler, { id: 'quiet', onRender() {} }, page.h(page.React.memo(Quiet))));
  const chunks: object[] = [];
  const listings: CodeListing[] = [];
  const active = page.capture.start({
    chunk: (text) => void chunks.push(JSON.parse(text)),
    code: (listing) => void listings.push(listing),
  });
  active.stop();
  expect(chunks).toMatchObject([{ types: [{ id: 0, name: 'Quiet', memo: true }], profilerIds: ['quiet'] }]);
  expect(listings).toMatchObject([{ types: [{ id: 0, name: 'Quiet', code: Quiet.toString() }] }]);
  expect(page.capture.functionOf({ source: active.source, type: 0 })).toBe(Quiet);
});

test('once asked to, capture writes each commit with no timer', async () => {
  const page = openPage();
  const { active, chunks } = page.start();
  active.flushEachCommit();
  page.mount('text');
  await Promise.resolve();
  expect(JSON.parse(chunks.at(-1) ?? '').commits).toHaveLength(1);
});
