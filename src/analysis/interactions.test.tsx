/** @jsxRuntime classic @jsx tools.h */
import { expect, test } from 'vitest';
import type { Session } from '../session/model.ts';
import { interactionDetail, interactionOfCommit, interactionSummaries } from './interactions.ts';
import { runApp, type Tools } from './testing/app.ts';
import { explainRender } from './why.ts';

/** jsdom has no Event Timing and no frames, so each click is given those that a browser would report. */
function addClicks(session: Session, { processing, duration }: { processing: number; duration: number }) {
  const [first] = session.handlerCalls;
  for (const call of session.handlerCalls.filter(({ type }) => type === first.type)) {
    const start = call.start - 4;
    const times = { start, duration, inputDelay: 4, processing };
    session.interactions.push({
      event: 'click',
      target: 'button',
      ...times,
      measuredBy: 'event-timing',
      source: 0,
    });
    session.frames.push(
      { kind: 'layout', start: call.start + processing, duration: 2, source: 0 },
      { kind: 'paint', start: start + duration - 7, duration: 6, source: 0 },
    );
  }
  session.revision++;
}

function counter(flush: (tools: Tools, update: () => void) => void) {
  return (tools: Tools) => {
    function Counter() {
      const [count, setCount] = tools.React.useState(0);
      tools.React.useLayoutEffect(() => tools.spend(3));
      tools.work(20);
      function onClick() {
        tools.spend(10);
        flush(tools, () => setCount(count + 1));
      }
      return <button type="button" aria-label="Go" onClick={onClick} />;
    }
    return <Counter />;
  };
}

test.each([
  ['after its handler', (_tools: Tools, update: () => void) => update()],
  ['inside its handler', (tools: Tools, update: () => void) => tools.flushSync(update)],
])(
  "a click's latency is split with each moment counted once, when React renders %s",
  async (_when, flush) => {
    const { session } = await runApp(counter(flush), { click: 'button', steps: 2 });
    addClicks(session, { processing: 33, duration: 56 });
    expect(interactionDetail(session, 1)).toMatchObject({
      label: 'click on button',
      handlerCalls: [1],
      commits: [1],
      laterCommits: [],
      renders: 1,
      slow: true,
      split: { inputDelay: 4, handlers: 10, render: 20, commit: 3, paint: 8, other: 11 },
    });
    expect(interactionSummaries(session)).toMatchObject([{ count: 2, max: 56 }]);
    expect(explainRender(session, 1).steps.map(({ kind }) => kind)).toEqual([
      'render',
      'handler-call',
      'interaction',
    ]);
  },
);

test("a timer's commit belongs to no click", async () => {
  const app = counter((tools, update) => tools.setTimeout(update, 60));
  const { session } = await runApp(app, { click: 'button', steps: 1 });
  addClicks(session, { processing: 10, duration: 24 });
  expect(interactionOfCommit(session, 0)).toBe(-1);
  expect(explainRender(session, 0).sentence).toBe('Counter, because its state 1 changed.');
});

test('of several handlers, the one in the component whose state changed is named', async () => {
  const { session } = await runApp(
    (tools) => {
      const Tracker = () =>
        tools.h('div', { onClick: () => tools.spend(1) }, counter((_, update) => update())(tools));
      return <Tracker />;
    },
    { click: 'button', steps: 1 },
  );
  expect(session.handlerCalls).toHaveLength(2);
  expect(explainRender(session, 1).sentence).toMatch(/in `onClick` of button/);
});
