import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ChunkWriter } from './output/chunk-writer.ts';
import { ReasonTable } from './output/reason-table.ts';
import { Rows } from './output/rows.ts';
import { BodyTimer } from './react/body-timer.ts';
import { Explainer } from './react/causes/explain.ts';
import { ComponentTypes } from './react/component-types.ts';
import { findRoots } from './react/find-roots.ts';
import { Instances } from './react/instances.ts';
import { RootRecorder } from './react/root-recorder.ts';
import { CommitWalk } from './react/walk.ts';
import { CommitWatcher } from './react/watch-commits.ts';
import { createLoggedApp } from './testing/logged-app.ts';
import { openPage, type TestPage } from './testing/page.ts';
import { rendersOf } from './testing/read-session.ts';
import { eachPage, updatesOf } from './testing/scenario.ts';

afterEach(() => void vi.restoreAllMocks());

/** The accessors on React's roots and on its dispatcher's holder. */
function accessorsIn({ window, document }: TestPage): string[] {
  const { renderers } = Reflect.get(window, '__REACT_DEVTOOLS_GLOBAL_HOOK__');
  const holders = [...renderers.values()].map((renderer) => renderer.currentDispatcherRef);
  return [...findRoots(document), ...holders].flatMap((object) =>
    Object.keys(object).filter((key) => Object.getOwnPropertyDescriptor(object, key)?.set),
  );
}

/** Runs the logged app, and gives all that it saw. */
async function runApp(page: TestPage) {
  const app = createLoggedApp(page.React, page.spend);
  const root = page.mount(app.element);
  for (const selector of app.clicks) await page.click(selector);
  const seen = {
    html: root.container.innerHTML,
    renders: app.renders,
    calls: app.calls.length,
    complaints: [...page.errors, ...page.logged],
    accessors: accessorsIn(page),
  };
  root.unmount();
  root.container.remove();
  return seen;
}

describe.each(eachPage(['16', '18', '19']))('React $react, $build', ({ open }) => {
  test('the app counts the same calls and reads with and without recording', async () => {
    async function run(isRecorded: boolean) {
      const page = open();
      const { React, h } = page;
      const counts: Record<string, number> = {};
      const count = (name: string) => () => {
        counts[name] = (counts[name] ?? 0) + 1;
        return 1;
      };
      const withGetter = <Target extends object>(target: Target, key: string) =>
        Object.defineProperty(target, key, { get: count(key), enumerable: true });
      const traps = (): object => ({
        plain: { deep: withGetter({}, 'field') },
        list: withGetter([], '0'),
        posing: withGetter({}, '$$typeof'),
        element: h('i', { data: withGetter({}, 'inElement') }),
        proxy: new Proxy({ a: 1 }, { get: count('get') }),
        proxyList: new Proxy([1], { get: count('get') }),
        json: { toJSON: count('toJSON'), toString: count('toString'), valueOf: count('valueOf') },
        callback: Object.assign(count('callback'), { toString: count('toString') }),
      });
      const Shared = React.createContext({});
      function Child() {
        count('Child')();
        React.useContext(Shared);
        return null;
      }
      // React 19 uses this very object as the props.
      const { jsx } = page.major >= 17 ? page.require('react/jsx-runtime') : { jsx: h };
      let update = () => {};
      function App() {
        const [, setState] = React.useState(traps);
        count('App')();
        React.useEffect(() => void count('effect')());
        update = () => setState(traps);
        const children = [
          h(Child, { key: 1, ...traps() }),
          h(Child, { key: 3, ...traps() }),
          // The first row of this list has no getter.
          [{}, traps()].map((data, key) => h(Child, { key, data })),
          h('p', { key: 2 }, jsx(Child, withGetter({}, 'prop'))),
        ];
        return h(Shared.Provider, { value: traps() }, children);
      }
      const recording = isRecorded ? page.start({ previews: true }) : undefined;
      page.mount(h(React.StrictMode, null, h(App)));
      for (let turn = 0; turn < 3; turn++) await page.act(() => update());
      if (recording) expect(rendersOf(recording.stop().runs[0])).toHaveLength(24);
      return { counts, logged: page.logged.length };
    }
    expect(await run(true)).toEqual(await run(false));
  });

  test('stopping takes away every accessor, also in the middle of a commit', async () => {
    const page = open();
    const recording = page.start();
    expect((await runApp(page)).accessors).toContain('current');
    const onRender = vi.fn();
    const effect = vi.fn();
    function App({ isLast }: { isLast?: true }) {
      page.React.useLayoutEffect(() => void (isLast && recording.active.stop()));
      page.React.useEffect(effect);
      return null;
    }
    const app = (isLast?: true) =>
      page.h(page.React.Profiler, { id: 'a', onRender }, page.h(App, { isLast }));
    const root = page.mount(app());
    const last = app(true);
    root.render(last);
    await page.settle();
    expect(accessorsIn(page)).toEqual([]);
    expect(findRoots(page.document)[0].current.child?.memoizedProps).toBe(last.props);
    expect(effect).toHaveBeenCalledTimes(2);
    expect(
      rendersOf(recording.stop().runs[0])
        .filter(({ causes }) => causes[0] === 'props')
        .at(-1)?.name,
    ).toBe('App');
  });
});

test.each(eachPage(['17', '19'], ['profiling', 'production']))(
  'React $react, $build: a fault anywhere in capture ends the recording, and the app goes on',
  async ({ open }) => {
    const page = open();
    const untouched = await runApp(page);
    const parts = [
      ChunkWriter,
      ReasonTable,
      Rows,
      BodyTimer,
      Explainer,
      ComponentTypes,
      Instances,
      RootRecorder,
      CommitWalk,
      CommitWatcher,
    ];
    const methods = parts.flatMap(({ prototype }) =>
      Object.getOwnPropertyNames(prototype)
        .filter((name) => name !== 'constructor')
        .map((name) => ({ prototype: prototype as unknown as Record<string, () => unknown>, name })),
    );
    let faults = 0;
    for (const { prototype, name } of methods) {
      for (const failingCall of [1, 3]) {
        const original = prototype[name];
        let calls = 0;
        vi.spyOn(prototype, name).mockImplementation(function (this: unknown, ...args) {
          if (++calls === failingCall) throw new Error('injected');
          return original.apply(this, args);
        });
        const recording = page.start();
        const seen = await runApp(page);
        const hasFailed = calls >= failingCall;
        vi.restoreAllMocks();
        const { notices } = recording.stop().runs[0];
        if (!hasFailed) continue;
        faults++;
        expect(seen, name).toEqual(untouched);
        expect(recording.ended, name).toEqual([expect.stringContaining('injected')]);
        expect(notices, name).toMatchObject([{ kind: 'error' }]);
      }
    }
    expect(faults).toBeGreaterThan(30);
  },
);

test('a sink that throws ends the recording, and the app goes on', async () => {
  const page = openPage();
  const untouched = await runApp(page);
  const ended = vi.fn();
  page.capture.start({ chunk: () => JSON.parse('{'), ended });
  expect(await runApp(page)).toEqual(untouched);
  expect(ended).toHaveBeenCalledOnce();
});

test('new MobX observables in props raise no warning, and subscribe no reaction', async () => {
  const page = openPage({ build: 'development', react: '18' });
  const { autorun, configure, observable } = page.require('mobx');
  configure({ observableRequiresReaction: true, enforceActions: 'never' });
  const Child = (_props: object) => null;
  const [first, second, third] = [1, 2, 3].map(() => observable({ a: 1 }));
  const root = page.mount(page.h(Child, { data: first }));
  const reaction = vi.fn(() => root.render(page.h(Child, { data: third })));
  const session = await page.record(() => {
    root.render(page.h(Child, { data: second }));
    autorun(reaction);
    third.added = 1;
  });
  expect(rendersOf(session).map(({ props }) => props?.[0].change)).toEqual(['uncompared', 'uncompared']);
  expect(reaction).toHaveBeenCalledOnce();
  expect(page.logged).toEqual([]);
});

test('a huge typed array, a long list and a cycle are not gone through', async () => {
  const page = openPage({ build: 'profiling' });
  let reads = 0;
  function heavyProps() {
    const cycle: { self?: object } = {};
    cycle.self = cycle;
    const getOwnPropertyDescriptor = (target: object, key: PropertyKey) => {
      reads++;
      return Reflect.getOwnPropertyDescriptor(target, key);
    };
    return {
      bytes: new Uint8Array(25e6),
      cycle,
      list: new Proxy(Array(1e6).fill(0), { getOwnPropertyDescriptor }),
    };
  }
  const Child = (_props: object) => null;
  const root = page.mount(page.h(Child, heavyProps()));
  const [{ props }] = await updatesOf(page, () => root.render(page.h(Child, heavyProps())));
  expect(props?.map(({ change }) => change)).toEqual(['uncompared', 'uncompared', 'uncompared']);
  expect(reads).toBeLessThan(1000);
});

test.each([
  [{ renders: 10, textLength: 1e9 }, 'limit of 10 renders'],
  [{ renders: 1e9, textLength: 1000 }, 'limit of 0 MB'],
])('at the limit %o recording stops cleanly and says so', async (limits, message) => {
  const page = openPage({ limits });
  const recording = page.start();
  const seen = await runApp(page);
  const [session] = recording.stop().runs;
  const names = rendersOf(session).map(({ name }) => name);
  expect(names.length).toBeLessThan(seen.renders.length);
  expect(names).toEqual(seen.renders.slice(0, Math.max(names.length, 1)));
  expect(session.notices).toMatchObject([{ kind: 'limit', message: expect.stringContaining(message) }]);
  expect(recording.ended).toHaveLength(1);
  expect(session.sources[0].ended).toBe(true);
  expect(seen.accessors).toEqual([]);
});

test.each(eachPage(['17', '19'], ['profiling', 'production']))(
  'React $react, $build: after 1,000 mounts and unmounts, no fiber, node or prop is kept',
  async ({ open }) => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const page = open();
    const { React, h } = page;
    const Shared = React.createContext({});
    let refs: WeakRef<object>[] = [];
    function keep(node: Element | null) {
      const fiber = Object.entries(node ?? {}).find(([key]) => key.startsWith('__reactFiber'))?.[1];
      if (node) refs.push(new WeakRef(node), new WeakRef(fiber.return));
    }
    function Row({ data }: { data: object }) {
      refs.push(new WeakRef(data));
      React.useContext(Shared);
      React.useEffect(() => {});
      return h('p', { ref: keep });
    }
    function row(key: number) {
      const rows = h(Row, { key, data: { list: [{}] } });
      return h(React.Profiler, { id: 'a', onRender() {} }, h(Shared.Provider, { value: {} }, rows));
    }
    function churn() {
      const root = page.mount(null);
      for (let turn = 0; turn < 2000; turn++) root.render(row(turn >> 1));
      root.unmount();
      root.container.remove();
    }
    const recording = page.start();
    churn();
    const ours = refs;
    refs = [];
    await page.settle();
    // React itself keeps a little of the last root that it rendered.
    page.mount(
      h(function Other() {
        React.useEffect(() => {});
        return null;
      }),
    );
    await page.settle();
    // V8 keeps the shape of a dead object, with its accessors, for a few collections.
    for (let turn = 0; turn < 4; turn++) collectGarbage();
    expect(ours).toHaveLength(4000);
    expect(ours.filter((ref) => ref.deref()).length).toBe(0);
    expect(recording.stop().runs[0].unmounts).toHaveLength(1000);
  },
);
