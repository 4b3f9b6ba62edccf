/** @jsxRuntime classic @jsx tools.h */
import type { App } from './app.ts';

export interface ListOptions {
  rows?: number;
  rowMs?: number;
  listMs?: number;
  handlerMs?: number;
}

/** A `<Profiler>` called Items holds a List, whose Rows change at each step or click. Its Footer never renders again. */
export function listApp({ rows = 5, rowMs = 1, listMs = 0, handlerMs = 0 }: ListOptions = {}): App {
  return (tools) => {
    const { Profiler, memo, useState } = tools.React;
    function Row(_props: { step: number }) {
      tools.work(rowMs);
      return null;
    }
    const Footer = memo(function Footer() {
      return null;
    });
    function List() {
      const [clicks, setClicks] = useState(0);
      const step = tools.useStep() + clicks;
      tools.work(listMs);
      function onClick() {
        tools.spend(handlerMs);
        setClicks(clicks + 1);
      }
      return (
        <button type="button" onClick={onClick}>
          {[...Array(rows).keys()].map((id) => (
            <Row key={id} step={step} />
          ))}
          <Footer />
        </button>
      );
    }
    return (
      <Profiler id="Items" onRender={() => {}}>
        <List />
      </Profiler>
    );
  };
}
