/** @jsxRuntime classic @jsx tools.h */
import type { ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import { type App, pageFor, runApp, TARGETS } from '../testing/app.ts';
import { findingsOf } from './index.ts';

type Props = Record<string, unknown> & { children?: ReactNode };

/** Ordinary React, each of which looks a little like a fault. */
const HEALTHY: Record<string, App> = {
  'cheap children that render with their parent'(tools) {
    function Icon(_props: Props) {
      tools.work(0.05);
      return null;
    }
    function Toolbar() {
      tools.useStep();
      return [1, 2, 3].map((id) => <Icon key={id} onClick={() => {}} style={{ margin: 0 }} />);
    }
    return <Toolbar />;
  },

  'costly memoised rows whose props really change'(tools) {
    const Row = tools.React.memo(function Row(_props: Props) {
      tools.work(3);
      return null;
    });
    function List() {
      const step = tools.useStep();
      return [1, 2, 3].map((id) => <Row key={id} item={{ id, step }} onPick={() => {}} />);
    }
    return <List />;
  },

  'a context whose value really changes'(tools) {
    const Count = tools.React.createContext({ step: 0 });
    function Reader() {
      tools.work(3);
      return <i>{tools.React.useContext(Count).step}</i>;
    }
    const Provider = ({ children }: Props) => (
      <Count.Provider value={{ step: tools.useStep() }}>{children}</Count.Provider>
    );
    return (
      <Provider>
        <Reader />
      </Provider>
    );
  },

  'pages of a list, and a form that its key resets'(tools) {
    function Item(_props: Props) {
      tools.work();
      return null;
    }
    function Pager() {
      const page = tools.useStep();
      const ids = [1, 2, 3].map((id) => 10 * page + id);
      return (
        <div>
          {ids.map((id) => (
            <Item key={id} id={id} />
          ))}
          <Item key={page > 1 ? 'sent' : 'draft'} />
        </div>
      );
    }
    return <Pager />;
  },

  'tooltips that learn their node as they mount, one inside another'(tools) {
    function Tooltip({ children }: Props) {
      const [node, setNode] = tools.React.useState<Element | null>(null);
      tools.work();
      return <div ref={setNode}>{node && children}</div>;
    }
    const Inner = (props: Props) => <Tooltip {...props} />;
    function Page() {
      const step = tools.useStep();
      return step % 2 === 0 ? null : (
        <Tooltip>
          <Inner />
        </Tooltip>
      );
    }
    return <Page />;
  },

  'data that arrives after an effect asked for it'(tools) {
    function Results() {
      const query = tools.useStep();
      const [found, setFound] = tools.React.useState(0);
      tools.React.useEffect(() => void tools.setTimeout(() => setFound(query), 30), [query]);
      tools.work(4);
      return <i>{found}</i>;
    }
    return <Results />;
  },

  'a costly wrapper that is given new children'(tools) {
    function Card({ children }: Props) {
      tools.work(4);
      return <div>{children}</div>;
    }
    const Page = () => <Card>{tools.useStep()}</Card>;
    return <Page />;
  },
};

describe.each(TARGETS)('React %s, %s', (...target) => {
  test.each(Object.entries(HEALTHY))('no findings for %s', async (_name, app) => {
    const { session, renders } = await runApp(app, { target, steps: 6, withMount: true });
    expect(renders).toBeGreaterThan(6);
    expect(findingsOf(session)).toEqual([]);
  });
});

test("an event that is rendered together with an effect's update is no cascade", async () => {
  const page = pageFor(['19', 'profiling']);
  const { React, h } = page;
  function Editor() {
    const [clicks, setClicks] = React.useState(0);
    const [, setSeen] = React.useState(0);
    React.useEffect(() => {
      if (clicks === 1) setSeen(1);
    }, [clicks]);
    page.spend(10);
    return h('button', { type: 'button', onClick: () => setClicks(clicks + 1) });
  }
  const { container, unmount } = page.mount(h(Editor));
  const session = await page.record(async () => {
    for (let click = 0; click < 2; click++) {
      container.querySelector('button')?.click();
      await Promise.resolve();
      page.spend(1);
    }
  });
  unmount();
  expect(session.commits.map(({ trigger }) => trigger)).toEqual([undefined, 'passive-effect']);
  expect(findingsOf(session)).toEqual([]);
});
