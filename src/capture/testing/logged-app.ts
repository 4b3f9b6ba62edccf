import type * as ReactApi from 'react';

/**
 * An app that logs its own `onRender` calls and renders. It takes React as an argument, so that jsdom and a
 * real browser run the same one. `spend` takes time.
 */
export function createLoggedApp(React: typeof ReactApi, spend: (milliseconds: number) => void) {
  const { createElement: h, Profiler, useState } = React;
  const calls: object[] = [];
  const renders: string[] = [];
  const Theme = React.createContext('light');

  function onRender(...args: [...Parameters<ReactApi.ProfilerOnRenderCallback>, Set<{ name: string }>?]) {
    const [id, phase, actualDuration, baseDuration, startTime, commitTime, traced] = args;
    const interactions = traced && { interactions: [...traced].map(({ name }) => name) };
    calls.push({ id, phase, actualDuration, baseDuration, startTime, commitTime, ...interactions });
  }
  const profiled = (id: string, ...children: ReactApi.ReactNode[]) =>
    h(Profiler, { id, onRender }, ...children);
  function work(name: string, milliseconds: number) {
    renders.push(name);
    spend(milliseconds);
  }

  const Row = React.memo(function Row({ label }: { label: number }) {
    work('Row', 1);
    return h('li', null, label, React.useContext(Theme));
  });
  const Field = React.forwardRef<HTMLInputElement>(function Field(_props, ref) {
    work('Field', 2);
    return h('input', { ref });
  });
  class Total extends React.Component<{ count: number }> {
    override render() {
      work('Total', 3);
      return h('b', null, this.props.count);
    }
  }
  function Counter() {
    const [count, setCount] = useState(0);
    const [measured, setMeasured] = useState(0);
    work('Counter', 2);
    React.useLayoutEffect(() => setMeasured(count), [count]);
    return h('button', { id: 'count', type: 'button', onClick: () => setCount(count + 1) }, measured);
  }
  const counter = profiled('counter', h(Counter));

  function App() {
    const [rows, setRows] = useState([1, 2, 3]);
    const [theme, setTheme] = useState('light');
    work('App', 4);
    const items = rows.map((label) => h(Row, { key: label, label }));
    return h(
      Theme.Provider,
      { value: theme },
      h(
        'button',
        { id: 'shift', type: 'button', onClick: () => setRows(rows.map((row) => row + 1)) },
        'Shift',
      ),
      h('button', { id: 'theme', type: 'button', onClick: () => setTheme(`${theme}er`) }, 'Theme'),
      profiled('list', h('ul', null, items), h(Total, { count: rows.length })),
      h(Field),
      counter,
    );
  }

  return {
    element: profiled('app', h(App)),
    calls,
    renders,
    clicks: ['#shift', '#count', '#theme', '#count'],
  };
}
