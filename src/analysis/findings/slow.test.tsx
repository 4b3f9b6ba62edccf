/** @jsxRuntime classic @jsx tools.h */
import { describe, expect, test } from 'vitest';
import { runApp, type Tools } from '../testing/app.ts';
import { findingsInSlices, findingsOf } from './index.ts';

function checkout(tools: Tools) {
  function Receipt(_props: { count: number }) {
    tools.work(20);
    return null;
  }
  const Advert = tools.React.memo(function Advert(_props: { onClose(): void }) {
    tools.work(30);
    return null;
  });
  function Cart() {
    const [count, setCount] = tools.React.useState(0);
    function pay() {
      tools.spend(count === 1 ? 120 : 5);
      setCount(count + 1);
    }
    return (
      <button type="button" onClick={pay}>
        <Receipt count={count} />
        <Advert onClose={() => {}} />
      </button>
    );
  }
  return <Cart />;
}

describe('slow work', () => {
  test('is listed costliest first, and a render that a fix would save is not also called slow', async () => {
    const { session } = await runApp(checkout, { click: 'button' });
    expect(findingsOf(session)).toMatchObject([
      { kind: 'slow-handler', component: 'Cart', prop: 'onClick', renders: 0, time: 120, commits: [1] },
      { kind: 'unstable-prop', component: 'Advert', renders: 3, time: 90, commits: [0, 1, 2] },
      { kind: 'slow-render', component: 'Receipt', renders: 0, time: 60, commits: [0, 1, 2] },
    ]);
  });

  test('follows the thresholds and the range', async () => {
    const { session } = await runApp(checkout, { click: 'button' });
    const kinds = (options: object) => findingsOf(session, options).map(({ kind }) => kind);
    expect(kinds({ slowRenderMs: 20, slowHandlerMs: 120 })).toEqual(['unstable-prop']);
    const { time } = session.commits[2];
    expect(findingsOf(session, { range: { start: time - 1, end: time } })).toMatchObject([
      { kind: 'unstable-prop', renders: 1 },
      { kind: 'slow-render', time: 20 },
    ]);
  });

  test('many cheap renders are told apart from one slow one', async () => {
    const { session } = await runApp((tools) => {
      function Row({ id }: { id: number }) {
        tools.work(id === 0 ? 17 : 0.5);
        return null;
      }
      function List() {
        const step = tools.useStep();
        return Array.from({ length: 101 }, (_, id) => tools.h(Row, { key: id, id, step }));
      }
      return <List />;
    });
    expect(findingsOf(session)).toMatchObject([
      {
        title: '101 renders of Row took 67 ms in one commit, and over 16 ms in 3 commits',
        advice: expect.stringContaining('Render fewer at a time'),
      },
    ]);
  });

  test('one slow render among many quick ones is taken for a pause', async () => {
    const findingsFor = async (rows: number) => {
      const { session } = await runApp(
        (tools) => {
          function Row({ id, step }: { id: number; step: number }) {
            tools.work(id === 0 && step === 2 ? 30 : 0.1);
            return null;
          }
          function List() {
            const step = tools.useStep();
            return Array.from({ length: rows }, (_, id) => tools.h(Row, { key: id, id, step }));
          }
          return <List />;
        },
        { steps: 5 },
      );
      return findingsOf(session);
    };
    expect(await findingsFor(20)).toEqual([]);
    expect(await findingsFor(1)).toMatchObject([{ advice: expect.stringContaining('record again first') }]);
  });

  test('a handler does not answer for a render that it flushes, or for a handler that it sets off', async () => {
    const { session } = await runApp(
      (tools) => {
        function Save() {
          const [count, setCount] = tools.React.useState(0);
          tools.work(70);
          function onClick() {
            tools.spend(60);
            tools.flushSync(() => setCount(count + 1));
          }
          return <button type="button" aria-label="Save" onClick={onClick} />;
        }
        function submit({ currentTarget }: { currentTarget: Element }) {
          (currentTarget.nextSibling as HTMLElement).click();
        }
        const Form = () => [<input key="go" onClick={submit} />, <Save key="save" />];
        return <Form />;
      },
      { click: 'input', steps: 1 },
    );
    expect(findingsOf(session)).toMatchObject([
      { kind: 'slow-render', component: 'Save', time: 70 },
      { kind: 'slow-handler', component: 'Save', time: 60 },
    ]);
  });

  test('a handler call that names its writer is laid there', async () => {
    const { session } = await runApp(
      (tools) => {
        const Button = ({ onClick }: { onClick(): void }) => tools.h('button', { type: 'button', onClick });
        const Checkout = () => <Button onClick={() => tools.spend(80)} />;
        return <Checkout />;
      },
      { click: 'button', steps: 1 },
    );
    session.handlerCalls[0].owner = session.types.findIndex(({ name }) => name === 'Checkout');
    expect(findingsOf(session)).toMatchObject([
      {
        title: '`onClick` in Button, written in Checkout, took 80 ms',
        component: 'Button',
        owner: 'Checkout',
      },
    ]);
  });

  test.each([
    ['useLayoutEffect', 'layout effects'],
    ['useEffect', '`useEffect`'],
  ] as const)('a slow %s is found', async (hook, advice) => {
    const { session } = await runApp((tools) => {
      function Chart() {
        const step = tools.useStep();
        tools.React[hook](() => tools.spend(step === 2 ? 70 : 20), [step]);
        return null;
      }
      return <Chart />;
    });
    expect(findingsOf(session)).toMatchObject([
      {
        title: 'Effects took 70 ms after Chart rendered',
        commits: [1],
        advice: expect.stringContaining(advice),
      },
    ]);
  });

  test('slices give the same findings, and can be cancelled', async () => {
    const [first, second] = [
      await runApp(checkout, { click: 'button' }),
      await runApp(checkout, { click: 'button' }),
    ];
    await expect(findingsInSlices(first.session, {}, AbortSignal.abort())).rejects.toThrow();
    const sliced = await findingsInSlices(first.session);
    expect(sliced.map(({ title }) => title)).toEqual(findingsOf(second.session).map(({ title }) => title));
  });
});

describe('a degrading Profiler', () => {
  /** `costs` are those of each step. `switchAt` is the step from which another component does the work. */
  async function findingsFor(costs: number[], switchAt = costs.length) {
    const { session } = await runApp(
      (tools) => {
        const setters: ((step: number) => void)[] = [];
        function useCost(slot: number) {
          const [step, setStep] = tools.React.useState(-1);
          setters[slot] = setStep;
          tools.work(costs[step] ?? 0);
          return null;
        }
        const History = () => useCost(0);
        const Chart = () => useCost(1);
        const { Profiler } = tools.React;
        let step = 0;
        return (
          <button type="button" onClick={() => setters[Number(step >= switchAt)](step++)}>
            <Profiler id="Page" onRender={() => {}}>
              <Profiler id="Feed" onRender={() => {}}>
                <History />
                <Chart />
              </Profiler>
            </Profiler>
          </button>
        );
      },
      { click: 'button', steps: costs.length },
    );
    return findingsOf(session);
  }

  test('is the innermost that grows, with the component that grew', async () => {
    expect(await findingsFor([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])).toMatchObject([
      { kind: 'degrading', profiler: 'Feed', component: 'History', time: 25, commits: [5, 6, 7, 8, 9] },
    ]);
  });

  test('is not one pause, a rise within the noise, or a costlier action', async () => {
    expect(await findingsFor([2, 2, 2, 2, 2, 2, 2, 15, 2, 2])).toEqual([]);
    expect(await findingsFor([0.1, 0.1, 0.1, 0.1, 0.1, 0.3, 0.3, 0.3, 0.3, 0.3])).toEqual([]);
    expect(await findingsFor([2, 2, 2, 2, 2, 9, 9, 9, 9, 9], 5)).toEqual([]);
  });
});
