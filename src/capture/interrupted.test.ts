import type { ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import type { Session } from '../session/model.ts';
import type { TestPage } from './testing/page.ts';
import { rendersOf } from './testing/read-session.ts';
import { eachPage } from './testing/scenario.ts';

const timesOf = (session: Session, ...names: string[]) =>
  rendersOf(session)
    .filter(({ name }) => names.includes(name))
    .map(({ name, self, causes }) => `${name} ${causes} ${self}`);

function spender(page: TestPage, name: string, milliseconds: number, inside: () => unknown = () => {}) {
  function Spender({ children }: { children?: ReactNode; step?: number }) {
    page.spend(milliseconds);
    inside();
    return page.h('p', null, children);
  }
  return Object.assign(Spender, { displayName: name });
}

// On a production build these are our own body times; the profiling build shows that React's agree.
describe.each(eachPage(['16', '17', '18', '19'], ['profiling', 'production']))(
  'React $react, $build: renders that are cut short',
  ({ open, major, build }) => {
    test('a suspended render counts only once it commits', async () => {
      const page = open();
      const { React, h } = page;
      let isReady = false;
      let resolve = () => {};
      const loading = new Promise<void>((done) => {
        resolve = done;
      });
      const Data = spender(page, 'Data', 3, () => {
        if (!isReady) throw loading;
      });
      const Fallback = spender(page, 'Fallback', 1);
      const After = spender(page, 'After', 5);
      const session = await page.record(async () => {
        page.mount(h('div', null, h(React.Suspense, { fallback: h(Fallback) }, h(Data)), h(After)));
        await page.settle();
        isReady = true;
        resolve();
      });
      expect(page.document.querySelectorAll('p')).toHaveLength(2);
      expect(timesOf(session, 'Data', 'Fallback', 'After')).toEqual([
        'Fallback mount 1',
        'After mount 5',
        'Data mount 3',
      ]);
    });

    test('a mounted component that suspends, and a lazy one', async () => {
      const page = open();
      const { React, h } = page;
      let loading: Promise<void> | undefined;
      const Data = spender(page, 'Data', 3, () => {
        if (loading) throw loading;
      });
      const Lazy = React.lazy(async () => ({ default: spender(page, 'Lazy', 2) }));
      const app = (step: number) =>
        h(React.Suspense, { fallback: null }, step === 2 ? h(Lazy) : h(Data, { step }));
      const root = page.mount(app(0));
      const session = await page.record(async () => {
        loading = Promise.resolve().then(() => {
          loading = undefined;
        });
        root.render(app(1));
        await page.settle();
        root.render(app(2));
      });
      expect(timesOf(session, 'Data', 'Lazy')).toEqual([
        expect.stringMatching(/^Data \w+ 3$/),
        'Lazy mount 2',
      ]);
      expect(rendersOf(session, 'Data')[0].causes).not.toContain('mount');
    });

    test('a thrown error reaches its boundary, and lends its time to nobody', async () => {
      const page = open();
      const { React, h } = page;
      const Bomb = spender(page, 'Bomb', 7, () => JSON.parse('{'));
      const Sorry = spender(page, 'Sorry', 1);
      const After = spender(page, 'After', 2);
      class Boundary extends React.Component<object, { error?: unknown }> {
        override state = { error: undefined };
        static getDerivedStateFromError = (error: unknown) => ({ error });
        override render() {
          return h(this.state.error ? Sorry : Bomb);
        }
      }
      const session = await page.record(() => page.mount(h('div', null, h(Boundary), h(After))));
      expect(timesOf(session, 'Bomb', 'Sorry', 'After')).toEqual(['Sorry mount 1', 'After mount 2']);
      expect(page.errors).toEqual([]);
    });

    test('hydration keeps the markup, and a server render inside a body is part of that body', async () => {
      const page = open();
      const { h } = page;
      const { renderToString } = page.require(major >= 18 ? 'react-dom/server.browser' : 'react-dom/server');
      const Inner = spender(page, 'Inner', 1);
      const Leaf = spender(page, 'Leaf', 2, () => page.React.useState(0));
      const Top = spender(page, 'Top', 4, () => {
        renderToString(h(Inner));
        page.spend(1);
      });
      const app = h(Top, null, h(Leaf));
      const container = page.document.body.appendChild(page.document.createElement('div'));
      container.appendChild(page.document.createElement('p')).appendChild(page.document.createElement('p'));
      const leaf = container.querySelector('p p');
      const session = await page.record(() =>
        major >= 18
          ? page.require('react-dom/client').hydrateRoot(container, app)
          : page.ReactDOM.hydrate(app, container),
      );
      expect(container.querySelector('p p')).toBe(leaf);
      expect(timesOf(session, 'Top', 'Leaf', 'Inner')).toEqual(['Top mount 6', 'Leaf mount 2']);
      expect(page.errors).toEqual([]);
    });

    test.runIf(major >= 18)(
      'a sliced transition that is overtaken counts once, without its pauses',
      async () => {
        const page = open();
        const { React, h } = page;
        let calls = 0;
        const Row = React.memo(spender(page, 'Row', 6, () => calls++));
        const set = { slow: (_: number) => {}, urgent: (_: number) => {} };
        function App() {
          const [step, setStep] = React.useState(0);
          Object.assign(set, { slow: setStep, urgent: React.useState(0)[1] });
          page.spend(1);
          return [1, 2, 3].map((key) => h(Row, { key, step }));
        }
        const onRender = () => {};
        page.mount(h(React.Profiler, { id: 'app', onRender }, h(App)));
        const session = await page.record(async () => {
          React.startTransition(() => set.slow(1));
          while (calls < 4) await page.step();
          page.spend(100);
          page.ReactDOM.flushSync(() => set.urgent(1));
          while (calls < 5) await page.step();
          page.spend(100);
        });
        expect(calls).toBe(7);
        expect(timesOf(session, 'App', 'Row')).toEqual([
          'App state 1',
          'App state 1',
          ...Array(3).fill('Row props 6'),
        ]);
        expect(session.commits.map(({ renderDuration }) => renderDuration)).toEqual([1, 19]);
        expect(session.profilerCalls.map(({ actualDuration }) => actualDuration)).toEqual([1, 19]);
        const [urgent] = session.commits;
        expect(urgent.time - (urgent.renderStart ?? 0)).toBe(1);
      },
    );

    test.runIf(build === 'production')('with body times off, times are missing and not 0', async () => {
      const page = open();
      const session = await page.record(() => page.mount(page.h(spender(page, 'App', 2))), {
        bodyTimes: false,
      });
      expect(timesOf(session, 'App')).toEqual(['App mount NaN']);
      expect(session.roots[0].times).toBe('none');
    });
  },
);
