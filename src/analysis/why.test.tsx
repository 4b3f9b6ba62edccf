/** @jsxRuntime classic @jsx tools.h */
import type { ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import type { Session } from '../session/model.ts';
import { runApp, TARGETS, type Tools } from './testing/app.ts';
import { badgesOf, explainRender } from './why.ts';

function lastRowOf({ renders, types }: Session, name: string) {
  return renders.type.subarray(0, renders.length).findLastIndex((type) => types[type].name === name);
}

function dashboard(tools: Tools) {
  const { React } = tools;
  const Theme = Object.assign(React.createContext(0), { displayName: 'Theme' });
  const ActionButton = React.memo(function ActionButton(_props: { onAction(): void }) {
    tools.work();
    return null;
  });
  const Swatch = React.memo(function Swatch() {
    return <i>{React.useContext(Theme)}</i>;
  });
  const Logo = () => null;
  const Brand = () => <Logo />;
  const Header = () => <Brand />;
  const Card = ({ children }: { children: ReactNode }) => <div>{children}</div>;
  function Echo({ count }: { count: number }) {
    const [, setCopy] = React.useState(0);
    React.useLayoutEffect(() => setCopy(count), [count]);
    return null;
  }
  function Dashboard() {
    const [count, setCount] = React.useState(0);
    return (
      <Theme.Provider value={count}>
        <button id="go" type="button" onClick={() => setCount(count + 1)}>
          <Header />
        </button>
        <Card>
          <ActionButton onAction={() => {}} />
        </Card>
        <Swatch />
        <Echo count={count} />
      </Theme.Provider>
    );
  }
  return <Dashboard />;
}

test.each(TARGETS)('causes are followed up to the handler on React %s, %s', async (...target) => {
  const { session } = await runApp(dashboard, { target, click: '#go', steps: 2 });
  const why = (name: string) => explainRender(session, lastRowOf(session, name)).sentence;
  const origin = 'Dashboard, whose state 1 changed, in `onClick` of button#go.';
  expect(why('ActionButton')).toBe(`ActionButton, because \`onAction\` is a new function, made by ${origin}`);
  expect(why('Swatch')).toBe(`Swatch, because context \`Theme\` changed, provided by ${origin}`);
  expect(why('Logo')).toBe(`Logo, because its parent rendered, under ${origin}`);
  expect(why('Echo')).toBe('Echo, because its state 1 changed, in a layout effect of the commit before.');
  expect(why('Dashboard')).toBe('Dashboard did not render; something below it did.');
});

describe('an explanation', () => {
  test('leads through the commit before to the handler and the click', async () => {
    const { session } = await runApp(dashboard, { click: '#go', steps: 2 });
    expect(explainRender(session, lastRowOf(session, 'Echo')).steps).toMatchObject([
      { kind: 'render' },
      { kind: 'commit', index: 2 },
      { kind: 'handler-call', index: 1 },
    ]);
  });

  test('of a mount names only the top of what mounted', async () => {
    const { session } = await runApp(dashboard, { withMount: true, steps: 0 });
    const { sentence } = explainRender(session, lastRowOf(session, 'Logo'));
    expect(sentence).toBe('Logo, because it mounted, under Dashboard, which mounted.');
  });

  test('comes with badges', async () => {
    const { session } = await runApp((tools) => tools.h(tools.React.StrictMode, null, dashboard(tools)), {
      target: ['19', 'development'],
      click: '#go',
    });
    expect(badgesOf(session, lastRowOf(session, 'Swatch'))).toEqual(['memo', 'StrictMode']);
  });
});
