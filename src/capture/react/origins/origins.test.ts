import type { ReactNode } from 'react';
import { describe, expect, test } from 'vitest';
import { openPage } from '../../testing/page.ts';
import { eachPage, updatesOf } from '../../testing/scenario.ts';

type Slots = { children?: ReactNode; sidebar?: ReactNode };

describe.each(eachPage(['16', '19'], ['development', 'production']))('React $react, $build', ({ open }) => {
  test('two elements of one type side by side can have two makers', async () => {
    const page = open();
    const { h } = page;
    const Item = () => null;
    const Clock = ({ children }: Slots) => h('div', null, h(Item), children);
    const Panel = () => h(Clock, null, h(Item));
    const root = page.mount(h(Panel));
    const updates = await updatesOf(page, () => root.render(h(Panel)));
    expect(updates.slice(2).map(({ ownerName }) => ownerName)).toEqual(['Clock', 'Panel']);
  });

  test('the maker of an element and of a value, through slots, props and context', async () => {
    const page = open();
    const { React, h } = page;
    const Actions = React.createContext({ save() {} });
    const Button = React.memo(function Button(_props: { onPress(): void }) {
      return null;
    });
    const Saver = () => h(Button, { key: 'context', onPress: React.useContext(Actions).save });
    const Toolbar = ({ run }: { run(): void }) => h(Button, { key: 'drilled', onPress: run });
    const Layout = ({ children, sidebar }: Slots) =>
      h(
        'div',
        null,
        h(Button, { key: 'own', onPress: () => 1 }),
        h('aside', null, sidebar),
        h('main', null, children),
      );
    const App = () =>
      h(
        Actions.Provider,
        { value: { save() {} } },
        h(
          Layout,
          { sidebar: h(Button, { key: 'slot', onPress: () => 2 }) },
          h(Button, { key: 'child', onPress: () => 3 }),
        ),
        h(Toolbar, { run: () => 4 }),
        h(Saver),
      );
    const root = page.mount(h(App));
    const updates = await updatesOf(page, () => root.render(h(App)));
    const buttons = updates.filter(({ name }) => name === 'Button');
    const maker = (owner = -1) => updates.session.types[owner]?.name;
    expect(buttons.map(({ key, ownerName, props }) => [key, ownerName, maker(props?.[0].owner)])).toEqual([
      ['own', 'Layout', 'Layout'],
      ['slot', 'App', 'App'],
      ['child', 'App', 'App'],
      ['drilled', 'Toolbar', 'App'],
      ['context', 'Saver', 'App'],
    ]);
  });
});

/** The owner is given as text, so that no build step rewrites it. Its first state and its `page` prop change. */
async function evidence(owner: string) {
  const page = openPage({ build: 'production' });
  const { React, h } = page;
  const Button = React.memo(function Button() {
    return null;
  });
  const setters: ((value: number) => void)[] = [];
  function useState(initial: number) {
    const pair = React.useState(initial);
    setters.push(pair[1]);
    return pair;
  }
  const scope = {
    ...React,
    useState,
    React: { useState },
    button: (onPress: object) => h(Button, { onPress } as object),
  };
  const Owner = new Function(...Object.keys(scope), `return ${owner}`)(...Object.values(scope));
  const root = page.mount(h(Owner, { page: 1, size: 1 }));
  const updates = await updatesOf(page, () => {
    setters[0]?.(1);
    root.render(h(Owner, { page: 2, size: 1 }));
  });
  const { closure, reads, memoized, inLoop } = updates.at(-1)?.props?.[0] ?? { closure: 'not rendered' };
  return [closure, reads, memoized && 'memoized', inLoop && 'inLoop'].filter(Boolean).join(' ');
}

const STATES = 'const [query, setQuery] = useState(0), [sort] = (0, React.useState)(0), ref = useRef();';
const within = (body: string) => `function Owner({ page, size: rows }) { ${STATES} ${body} }`;

test.each([
  [within('return button(() => track(query))'), 'changing query'],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is source text
  [within('return button(() => track(`a ${`${query}`}`))'), 'changing query'],
  [within('return button(() => track({ query }))'), 'changing query'],
  [within('return button(() => track(page))'), 'changing page'],
  [within('return button(() => setQuery(sort + rows + ref.current))'), 'stable'],
  [within('return button(() => track({ query: ref.query }, "query", `query`) /* query */)'), 'stable'],
  [within('return button((query) => setQuery(query))'), 'stable'],
  [within('const upper = query + 1; return button(() => track(upper))'), ''],
  [within('return [1].map((id) => button(() => track(id, query)))'), 'changing query inLoop'],
  [within('return [1].map((query) => button(() => track(query)))'), 'inLoop'],
  [within('for (const id of [1]) { return button(() => track(id)) }'), 'inLoop'],
  [within('return button(useCallback(() => track(query), [query]))'), 'changing query memoized'],
  [within('return button(useCallback(() => {}, [{}]))'), 'memoized'],
  [within('return button(useMemo(() => ({}), [query]))'), 'memoized'],
  ['(props) => button(() => track(props.page))', 'changing page'],
  ['props => button(() => track(props.size))', 'stable'],
  ['props => button(() => track(props))', ''],
  ['function (e) { let { page: t } = e; return button(e => track(e, t)) }', 'changing t'],
  ['function ({ other = {} }) { return button(() => track(other)) }', ''],
  // The first state is out of sight, as in a custom hook.
  ['function () { React["useState"](0); const [a] = useState(0); return button(() => a) }', ''],
])('%s: "%s"', async (owner, expected) => {
  expect(await evidence(owner)).toBe(expected);
});
