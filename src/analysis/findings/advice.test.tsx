/** @jsxRuntime classic @jsx tools.h */
import { describe, expect, test } from 'vitest';
import { pageFor, runApp, TARGETS, type Tools } from '../testing/app.ts';
import { findingsOf } from './index.ts';

type Props = Record<string, unknown>;

function memoRow(tools: Tools) {
  return tools.React.memo(function Row(_props: Props) {
    tools.work(0.5);
    return null;
  });
}

async function adviceOf(...args: Parameters<typeof runApp>) {
  const findings = findingsOf((await runApp(...args)).session);
  expect(findings).toHaveLength(1);
  return findings[0].advice;
}

describe.each(TARGETS)('React %s, %s', (...target) => {
  test('where a callback reads changing state, useCallback saves nothing and a latest-ref callback saves all', async () => {
    const seen: number[] = [];
    const app = (way: 'inline' | 'useCallback' | 'latest-ref') => (tools: Tools) => {
      const { useCallback, useLayoutEffect, useRef, useState } = tools.React;
      const Row = memoRow(tools);
      function List() {
        const [query, setQuery] = useState(0);
        const inline = () => seen.push(query);
        const cached = useCallback(() => seen.push(query), [query]);
        const latest = useRef(inline);
        useLayoutEffect(() => {
          latest.current = inline;
        });
        const stable = useCallback(() => latest.current(), []);
        return (
          <button type="button" onClick={() => setQuery(query + 1)}>
            <Row onPick={{ inline, useCallback: cached, 'latest-ref': stable }[way]} />
          </button>
        );
      }
      return <List />;
    };

    const inline = await runApp(app('inline'), { target, click: 'button' });
    const cached = await runApp(app('useCallback'), { target, click: 'button' });
    const latest = await runApp(app('latest-ref'), { target, click: 'button' });
    expect([inline.renders, cached.renders, latest.renders]).toEqual([3, 3, 0]);

    expect(findingsOf(inline.session)[0].advice).toMatch(
      /^`onPick` reads `query`, which changes in List, so `useCallback` will not help. Use a latest-ref/,
    );
    expect(findingsOf(cached.session)[0].advice).toMatch(/`useCallback` will not help.*latest-ref/);
    expect(findingsOf(cached.session)[0].advice).not.toContain('Wrap');
    expect(findingsOf(latest.session)).toEqual([]);
  });

  test('where a callback reads only a setter, useCallback is enough', async () => {
    const app = (fixed: boolean) => (tools: Tools) => {
      const Row = memoRow(tools);
      function List() {
        tools.useStep();
        const [, setPicked] = tools.React.useState(0);
        const cached = tools.React.useCallback((id: number) => setPicked(id), []);
        return <Row onPick={fixed ? cached : (id: number) => setPicked(id)} />;
      }
      return <List />;
    };
    expect(await adviceOf(app(false), { target })).toBe(
      'Wrap `onPick` in `useCallback` in List: nothing that it reads changed.',
    );
    expect((await runApp(app(true), { target })).renders).toBe(0);
  });
});

test('a callback made in a loop is not to be wrapped where it stands', async () => {
  const advice = await adviceOf((tools) => {
    const Row = memoRow(tools);
    function List() {
      tools.useStep();
      return [1, 2].map((id) => <Row key={id} onPick={() => id} />);
    }
    return <List />;
  });
  expect(advice).toContain('make one function above the loop');
});

test('where what a callback reads cannot be told, the advice covers both cases', async () => {
  const advice = await adviceOf((tools) => {
    const Row = memoRow(tools);
    function List() {
      const fromCustomHook = tools.useStep();
      return <Row onPick={() => fromCustomHook} />;
    }
    return <List />;
  });
  expect(advice).toMatch(/^Wrap `onPick` in `useCallback` in List. If it reads state 1.*latest-ref/);
});

test("a fault inside a dependency is marked, and left out if cheap; the app's own use of one is neither", async () => {
  async function findingsFor(steps: number, files: Record<string, string>) {
    const { session } = await runApp(
      (tools) => {
        const Row = memoRow(tools);
        const List = () => <Row step={0 * tools.useStep()} style={{ margin: 0 }} />;
        return <List />;
      },
      { steps },
    );
    for (const type of session.types) type.place = { file: files[type.name] };
    return findingsOf(session);
  }
  const inPackage = 'node_modules/.pnpm/x/node_modules/@kit/table/index.js';
  expect(await findingsFor(3, { Row: inPackage, List: inPackage })).toEqual([]);
  expect(await findingsFor(12, { Row: inPackage, List: inPackage })).toMatchObject([
    { dependency: '@kit/table' },
  ]);
  const [own] = await findingsFor(3, { Row: inPackage, List: 'src/list.tsx' });
  expect(own.place).toBe('src/list.tsx');
  expect(own.dependency).toBeUndefined();
});

test('the title says how each prop is new', async () => {
  const { session } = await runApp((tools) => {
    const Row = memoRow(tools);
    const List = () => <Row step={0 * tools.useStep()} onPick={() => {}} style={{ margin: 0 }} />;
    return <List />;
  });
  expect(findingsOf(session)[0].title).toBe(
    'Row is memoised, but `onPick` is a new function and `style` is an equal but new object when List renders',
  );
});

test('a component with the cache of React Compiler is not to be memoised', async () => {
  const { c: useCompilerCache } = pageFor().require('react/compiler-runtime');
  const app = (useCache: (size: number) => void) => (tools: Tools) => {
    function Chart() {
      useCache(1);
      tools.work(20);
      return null;
    }
    const Page = () => <Chart key={0 * tools.useStep()} />;
    return <Page />;
  };
  expect(await adviceOf(app(() => {}))).toContain('`memo`');
  expect(await adviceOf(app(useCompilerCache))).not.toMatch(/memo/i);
});

test("a class's own state, handed down whole, is not to be moved into its state", async () => {
  const advice = await adviceOf(
    (tools) => {
      const Row = memoRow(tools);
      class Board extends tools.React.Component {
        state = { tool: 'pen' };
        render() {
          return (
            <button type="button" onClick={() => this.setState({})}>
              <Row state={this.state} />
            </button>
          );
        }
      }
      return <Board />;
    },
    { click: 'button' },
  );
  expect(advice).toMatch(/^Board calls `setState` with nothing new/);
});

test('a class is not told to use hooks', async () => {
  const advice = await adviceOf((tools) => {
    const Row = memoRow(tools);
    class List extends tools.React.Component<Props> {
      render() {
        return <Row onPick={() => this.props.step} style={{ margin: 0 }} />;
      }
    }
    const Page = () => <List step={tools.useStep()} />;
    return <Page />;
  });
  expect(advice).toMatch(/^Make `onPick` a method or field of List.* Keep `style` in a field/);
  expect(advice).not.toMatch(/`use[A-Z]/);
});

test('a value that comes from state is not put down to a missing useMemo', async () => {
  const advice = await adviceOf(
    (tools) => {
      const Row = memoRow(tools);
      function List() {
        const [sort, setSort] = tools.React.useState({ by: 'name' });
        return (
          <button type="button" onClick={() => setSort({ by: 'name' })}>
            <Row sort={sort} />
          </button>
        );
      }
      return <List />;
    },
    { click: 'button' },
  );
  expect(advice).toMatch(/^Something replaces state 1 in List with an equal value/);
  expect(advice).not.toContain('useMemo');
});

test('a value that useMemo already makes is put down to its dependencies', async () => {
  const advice = await adviceOf((tools) => {
    const Row = memoRow(tools);
    function List() {
      const step = tools.useStep();
      return <Row flags={tools.React.useMemo(() => ({ big: step > 100 }), [step])} />;
    }
    return <List />;
  });
  expect(advice).toMatch(/^A hook already caches `flags` in List, but a dependency changes/);
});

test('a function that may be called while rendering is never hidden behind a ref without a warning', async () => {
  const app = (name: string) => (tools: Tools) => {
    const Row = memoRow(tools);
    function List() {
      const rate = tools.useStep();
      return <Row {...{ [name]: (price: number) => price * rate }} />;
    }
    return <List />;
  };
  expect(await adviceOf(app('format'))).toContain('unless it is called while rendering');
  const { session } = await runApp(app('renderPrice'));
  expect(findingsOf(session)).toEqual([]);
});

test('renders that pass on something read from outside React are not promised', async () => {
  let outside = 0;
  const { session } = await runApp(
    (tools) => {
      const Row = memoRow(tools);
      const Panel = tools.React.memo(function Panel(_props: Props) {
        return <Row value={outside} />;
      });
      function Page() {
        outside = Math.min(tools.useStep(), 2);
        return <Panel onClose={() => {}} />;
      }
      return <Page />;
    },
    { steps: 5 },
  );
  const [finding] = findingsOf(session);
  expect(finding).toMatchObject({ component: 'Panel', renders: 3 });
  expect(finding.advice).toContain('Take care: in 2 other renders');
});

test('an effect that sets an equal value is told to keep the old one', async () => {
  const advice = await adviceOf((tools) => {
    function Box() {
      const step = tools.useStep();
      const [, setSize] = tools.React.useState({ width: 10 });
      tools.React.useLayoutEffect(() => setSize({ width: step < 0 ? 0 : 10 }), [step]);
      tools.work();
      return null;
    }
    return <Box />;
  });
  expect(advice).toMatch(/^The new value equals the old one/);
});
