import type { ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import { eachPage, updatesOf } from './testing/scenario.ts';

describe.each([
  ...eachPage(undefined, ['development', 'production']),
  ...eachPage(['18', '19'], ['profiling']),
])('React $react, $build', ({ open, major, build }) => {
  const isDevelopment = build === 'development';

  test('a static child in a div beside a counter has no updates', async () => {
    const page = open();
    const { h } = page;
    let setCount = (_: number) => {};
    const Static = () => null;
    function Counter({ children }: { children?: ReactNode }) {
      const [count, set] = page.React.useState(0);
      setCount = set;
      return h('p', null, count, children);
    }
    page.mount(h(Counter, null, h('div', null, h(Static))));
    const updates = await updatesOf(
      page,
      () => setCount(1),
      () => setCount(2),
    );
    expect(updates.map(({ name }) => name)).toEqual(['Counter', 'Counter']);
    expect(updates.session.types.map(({ name }) => name)).toContain('Static');
  });

  test('props change by value or only by identity', async () => {
    const page = open();
    const { h, React } = page;
    const Child = React.memo(function Child(_props: object) {
      return null;
    });
    const Plain = (_props: object) => null;
    const shared = {};
    function App({ step }: { step: number }) {
      const props = {
        ...{ step, shared, nan: Number.NaN, onPick: () => {}, style: { margin: [0, 1] }, list: [{ a: 1 }] },
        ...{ icon: h('i', { id: 'a' }), deep: { a: { step } }, when: new Date(0), text: h('i', null, step) },
        swap: step === 0 ? () => 'a' : () => 'b',
        ...(step === 0 ? { gone: 1 } : { added: 1 }),
      };
      return [h(Child, { key: 'a', ...props }), h(Plain, { key: 'b', shared })];
    }
    const root = page.mount(h(App, { step: 0 }));
    const [, child, plain] = await updatesOf(page, () => root.render(h(App, { step: 1 })));
    expect(Object.fromEntries(child.props?.map(({ name, change }) => [name, change]) ?? [])).toEqual({
      ...{ step: 'value', deep: 'value', text: 'value', swap: 'value', gone: 'value', added: 'value' },
      ...{ onPick: 'same-function', style: 'equal-object', list: 'equal-array', icon: 'equal-element' },
      when: 'equal-object',
    });
    expect(child).toMatchObject({ causes: ['props'], key: 'a', ownerName: 'App' });
    expect(plain).toMatchObject({ causes: ['parent'], ownerName: 'App' });
    expect(JSON.stringify(child)).not.toContain('"before"');
  });

  test('the later rows of a list are compared just like the first', async () => {
    const page = open();
    const { h } = page;
    const Row = (_props: object) => null;
    const contents = (step: number) => [
      [h('i', { style: { a: 1 } }, h('b', null, 'text')), 'text', null],
      h('i', { onClick() {} }, 'a', [h('b', { key: 1 })]),
      () => null,
      { plain: true },
      h('i', null, 'a', h('b', null, step)),
      h('i', step ? { a: undefined } : { b: undefined }),
      h('i', step ? {} : { b: 1 }),
      h(step ? 'i' : 'b'),
      Array(step + 1).fill('a'),
      Array.from({ length: 400 }, () => h('i')),
    ];
    const rows = (step: number, which: number) =>
      [0, 1].map((key) => h(Row, { key, children: contents(step)[which] }));
    const app = (step: number) => contents(step).map((_, which) => rows(step, which));
    const root = page.mount(app(0));
    const updates = await updatesOf(page, () => root.render(app(1)));
    const changes = [
      'equal-array',
      'equal-element',
      'same-function',
      'equal-object',
      ...Array(5).fill('value'),
      'uncompared',
    ];
    expect(updates.map(({ props }) => props?.[0].change)).toEqual(
      changes.flatMap((change) => [change, change]),
    );
  });

  test('props that were compared as part of children keep their kinds in the child', async () => {
    const page = open();
    const { h } = page;
    const Card = ({ children }: { children?: ReactNode }) => h('div', null, children);
    const Button = (_props: object) => null;
    const button = (step: number) => h(Button, { style: { a: [] }, tags: [{}], onPress() {}, step }, h('i'));
    const app = (step: number) => [0, 1, 2].map((key) => h(Card, { key }, button(key === 2 ? step : 0)));
    const root = page.mount(app(0));
    const updates = await updatesOf(page, () => root.render(app(1)));
    const kinds = 'equal-object,equal-array,same-function';
    expect(updates.map(({ props }) => props?.map(({ change }) => change).join())).toEqual([
      ...['equal-element', `${kinds},equal-element`, 'equal-element', `${kinds},equal-element`],
      ...['value', `${kinds},value,equal-element`],
    ]);
  });

  test('one of several states inside custom hooks', async () => {
    const page = open();
    const { React, h } = page;
    const Theme = React.createContext('light');
    const set = { second: (_: number) => {}, reduce: (_: number) => {} };
    function useSecond() {
      React.useRef(0);
      React.useEffect(() => {});
      set.second = React.useState(0)[1];
    }
    function App() {
      React.useState(0);
      React.useContext(Theme);
      useSecond();
      React.useMemo(() => ({}), [{}]);
      set.reduce = React.useReducer((sum: number, more: number) => sum + more, 0)[1];
      return null;
    }
    page.mount(h(App));
    const updates = await updatesOf(
      page,
      () => set.second(1),
      () => set.reduce(1),
    );
    const at = (position: number) =>
      isDevelopment ? { position } : { position: position - 1, skipsContexts: true };
    expect(updates.map(({ causes, state }) => ({ causes, state }))).toEqual([
      { causes: ['state'], state: [{ hook: 'useState', change: 'value', ...at(5) }] },
      { causes: ['state'], state: [{ hook: 'useReducer', change: 'value', ...at(7) }] },
    ]);
  });

  test('one of two contexts changes, through memo, for hooks and classes', async () => {
    const page = open();
    const { React, h } = page;
    const Theme = Object.assign(React.createContext({}), { displayName: 'Theme' });
    const User = Object.assign(React.createContext(''), { displayName: 'User' });
    const Reader = React.memo(function Reader() {
      React.useContext(User);
      React.useContext(Theme);
      React.useEffect(() => {});
      return null;
    });
    class ClassReader extends React.PureComponent {
      static override contextType = User;
      override render() {
        return null;
      }
    }
    const theme = {};
    const App = ({ user, isNew }: { user: string; isNew?: true }) =>
      h(
        Theme.Provider,
        { value: isNew ? {} : theme },
        h(User.Provider, { value: user }, h(Reader), h(ClassReader)),
      );
    const root = page.mount(h(App, { user: 'a' }));
    const updates = await updatesOf(
      page,
      () => root.render(h(App, { user: 'b' })),
      () => root.render(h(App, { user: 'b', isNew: true })),
    );
    const owner = updates.session.types.findIndex(({ name }) => name === 'App');
    expect(updates.filter(({ name }) => name !== 'App')).toMatchObject([
      { name: 'Reader', causes: ['context'], contexts: [{ name: 'User', change: 'value', owner }] },
      { name: 'ClassReader', causes: ['context'], contexts: [{ name: 'User' }] },
      { name: 'Reader', causes: ['context'], contexts: [{ name: 'Theme', change: 'equal-object', owner }] },
    ]);
  });

  test('what a Consumer renders follows its context, and not a parent that did not render', async () => {
    const page = open();
    const { React, h } = page;
    const Theme = Object.assign(React.createContext({}), { displayName: 'Theme' });
    const Inner = () => null;
    const Leaf = () => h(Inner);
    const Themed = React.memo(() => h(Theme.Consumer, { children: () => h(Leaf) }));
    const app = () => h(Theme.Provider, { value: {} }, h(Themed));
    const root = page.mount(app());
    expect(await updatesOf(page, () => root.render(app()))).toMatchObject([
      { name: 'Leaf', causes: ['context'], contexts: [{ name: 'Theme', change: 'equal-object' }] },
      { name: 'Inner', causes: ['parent'] },
    ]);
  });

  test('class state, forceUpdate and a caught error', async () => {
    const page = open();
    const { React, h } = page;
    let fail = (_: boolean) => {};
    function Bomb() {
      const [fails, set] = React.useState(false);
      fail = set;
      if (fails) throw new Error('on purpose');
      return null;
    }
    class Box extends React.PureComponent<object, object> {
      override state = { open: false, size: 1, failed: false };
      static getDerivedStateFromError = () => ({ failed: true });
      override render() {
        return this.state.failed ? null : bomb;
      }
    }
    const bomb = h(Bomb);
    const box = React.createRef<Box>();
    page.mount(h(Box, { ref: box }));
    const updates = await updatesOf(
      page,
      () => box.current?.setState({ open: true, size: 1 }),
      () => box.current?.forceUpdate(),
      () => box.current?.setState({ size: 2 }),
      () => fail(true),
    );
    expect(updates.map(({ causes, state }) => [causes, state?.map(({ key }) => key)])).toEqual([
      [['state'], ['open']],
      [['forced'], undefined],
      [['state'], ['size']],
      [['state'], ['failed']],
    ]);
  });

  test('an external store', async () => {
    const page = open();
    const { useSyncExternalStore } = page.require('use-sync-external-store/shim');
    let value = 0;
    let notify = () => {};
    function subscribe(listener: () => void) {
      notify = listener;
      return () => {};
    }
    const App = () => useSyncExternalStore(subscribe, () => value);
    page.mount(page.h(App));
    const updates = await updatesOf(page, () => {
      value++;
      notify();
    });
    expect(updates).toMatchObject([{ causes: ['store'], state: [{ hook: 'useSyncExternalStore' }] }]);
  });

  test.runIf(major >= 18)('a transition and a deferred value', async () => {
    const page = open();
    const { React, h } = page;
    let search = (_: string) => {};
    function App() {
      const [, startTransition] = React.useTransition();
      const [query, setQuery] = React.useState('');
      React.useDeferredValue(query);
      search = (text) => (text === 'a' ? setQuery(text) : startTransition(() => setQuery(text)));
      return null;
    }
    page.mount(h(App));
    const updates = await updatesOf(
      page,
      () => search('a'),
      () => search('b'),
    );
    expect(updates.map(({ state }) => state?.map(({ hook, position }) => `${hook} ${position}`))).toEqual([
      ['useState 2'],
      ['useDeferredValue 3'],
      ['useTransition 1'],
      ['useTransition 1', 'useState 2'],
    ]);
  });

  test('state that only follows a prop is not a cause', async () => {
    const page = open();
    function App({ step }: { step: number }) {
      const [seen, setSeen] = page.React.useState(step);
      if (seen !== step) setSeen(step);
      return null;
    }
    const root = page.mount(page.h(App, { step: 0 }));
    const updates = await updatesOf(page, () => root.render(page.h(App, { step: 1 })));
    expect(updates.map(({ causes }) => causes)).toEqual([['props']]);
  });

  test.runIf(major >= 19)('an action, its optimistic value and the status of its form', async () => {
    const page = open();
    const { React, h } = page;
    let finish = (_: number) => {};
    const Status = React.memo(() => (page.ReactDOM.useFormStatus().pending ? 'saving' : null));
    function App() {
      const [saved, save] = React.useActionState(
        () =>
          new Promise<number>((done) => {
            finish = done;
          }),
        0,
      );
      const [shown, show] = React.useOptimistic(saved);
      function action() {
        show(5);
        save();
      }
      return h('form', { action }, shown, h(Status), h('button', { type: 'submit' }));
    }
    page.mount(h(App));
    const updates = await updatesOf(
      page,
      () => page.click('button'),
      () => finish(1),
    );
    const hooks = updates.flatMap(({ state = [] }) =>
      state.map(({ hook, position }) => `${hook} ${position}`),
    );
    expect(new Set(hooks)).toEqual(
      new Set(['useActionState 1', isDevelopment ? 'useOptimistic 2' : 'useState 2']),
    );
    expect(updates.filter(({ name }) => name !== 'App').map(({ causes }) => causes)).toEqual([
      ['context'],
      ['context'],
    ]);
    expect(page.errors).toEqual([]);
  });

  test('a remount is told from a new item', async () => {
    const page = open();
    const { h } = page;
    const Leaf = () => null;
    const Keyed = (_props: { text: string }) => h(Leaf);
    const Item = (_props: { id: number }) => null;
    function App({ step }: { step: number }) {
      const Inner = () => h(Leaf);
      return h(
        'div',
        null,
        h(Inner),
        h(Keyed, { key: `k${step}`, text: 'a' }),
        h(Item, { key: step, id: step }),
      );
    }
    const root = page.mount(h(App, { step: 0 }));
    const updates = await updatesOf(page, () => root.render(h(App, { step: 1 })));
    expect(updates.slice(1).map(({ name, remount }) => [name, remount])).toEqual([
      ['Inner', 'type'],
      ['Leaf', undefined],
      ['Keyed', 'key'],
      ['Leaf', undefined],
      ['Item', undefined],
    ]);
    expect(updates.session.types.filter(({ name }) => name === 'Inner')).toHaveLength(1);
  });

  test.runIf(major >= 18)('a switch between two components from one factory is no remount', async () => {
    const page = open();
    const { React, h } = page;
    const icon = (d: string) => React.memo(React.forwardRef(() => h('path', { d })));
    const icons = [icon('up'), icon('down')];
    function App({ step }: { step: number }) {
      const Label = () => h('b', null, step);
      return h('svg', null, h(icons[step]), h(icon('made in render')), h(Label));
    }
    const root = page.mount(h(App, { step: 0 }));
    const updates = await updatesOf(page, () => root.render(h(App, { step: 1 })));
    expect(updates.slice(1).map(({ remount }) => remount)).toEqual([undefined, 'type', 'type']);
  });

  test('commits that effects schedule are marked, and effects are timed', async () => {
    const page = open();
    const { React, h } = page;
    let start = (_: number) => {};
    function App() {
      const [first, setFirst] = React.useState(0);
      const [second, setSecond] = React.useState(0);
      const [, setThird] = React.useState(0);
      start = setFirst;
      React.useLayoutEffect(() => {
        page.spend(2);
        setSecond(first);
      }, [first]);
      React.useEffect(() => {
        page.spend(5);
        setThird(second);
      }, [second]);
      return null;
    }
    page.mount(h(App));
    const { session } = await updatesOf(
      page,
      () => start(1),
      () => start(2),
    );
    const triggers = [undefined, 'layout-effect', 'passive-effect'];
    expect(session.commits.map(({ trigger }) => trigger)).toEqual([...triggers, ...triggers]);
    expect(session.commits.map(({ passiveEffects }) => passiveEffects ?? 0)).toEqual([0, 5, 0, 0, 5, 0]);
    const timesLayout = major >= 18 && build !== 'production';
    expect(session.commits.map(({ layoutEffects }) => layoutEffects)).toEqual(
      timesLayout ? [2, 0, 0, 2, 0, 0] : Array(6).fill(undefined),
    );
  });

  test('names, badges and previews', async () => {
    const page = open();
    const { React, h } = page;
    const Field = React.memo(
      React.forwardRef(function Field(_props: object, _ref) {
        return null;
      }),
    );
    const Named = Object.assign(
      React.memo((_props: object) => null),
      { displayName: 'Named' },
    );
    const app = (value: unknown) => h(React.StrictMode, null, h(Field, { value }), h(Named, { value }));
    const root = page.mount(app('a'));
    const session = await page.record(() => root.render(app({ b: [1], c: 2 })), { previews: true });
    expect(session.types).toMatchObject([
      { name: 'Field', kind: 'forward-ref', memo: true },
      { name: 'Named', kind: 'function', memo: true },
    ]);
    expect(session.renders.length).toBe(2);
    expect(session.reasons[0]).toMatchObject({
      strictMode: true,
      props: [{ before: '"a"', after: '{b: Array(1), c: 2}' }],
    });
    expect(session.sources[0]).toMatchObject({ previews: true, url: 'http://127.0.0.1/app' });
  });
});
