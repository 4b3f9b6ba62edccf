import type { ReactNode } from 'react';
import { expect, test } from 'vitest';
import { openPage } from '../../../src/capture/testing/page.ts';
import { nameOf } from '../../flame/looks.ts';
import { boxesOf } from '../../flame/testing/rows.ts';
import { commitGraph } from './commit-graph.ts';

async function graphOfUpdate(timed: boolean) {
  const page = openPage({ build: 'profiling' });
  const { h, React } = page;
  const spend = (time: number) => page.spend(timed ? time : 0);
  const Provider = ({ children }: { children?: ReactNode }) => children;
  const Layout = ({ children }: { children?: ReactNode }) => children;
  function Row({ time }: { time: number }) {
    spend(time);
    return null;
  }
  function List() {
    const [count, setCount] = React.useState(0);
    spend(1);
    return h('p', { onClick: () => setCount(count + 1) }, h(Row, { time: 2 }), h(Row, { time: 5 }));
  }
  page.mount(h(Provider, null, h(Provider, null, h(Layout, null, h(List)))));
  const session = await page.record(() => page.click('p'));
  const graph = commitGraph(session, 0);
  const rows = graph.layout.lines.map(({ row }) =>
    boxesOf(row).map(({ start, end, code }) => [nameOf(session, code), end - start] as const),
  );
  return { ...graph, rows };
}

test('each box is as wide as its time, under the nearest ancestor that did not render', async () => {
  const { rows, bounds } = await graphOfUpdate(true);
  expect(rows.map((row) => row.join(' '))).toEqual(['Layout,8', 'List,8', 'Row,2 Row,5']);
  expect(bounds).toEqual({ start: 0, end: 8 });
});

test('a commit that the clock read as 0 fills the width, and says that the axis is not time', async () => {
  const { rows, bounds, origin, caption } = await graphOfUpdate(false);
  expect(rows.map((row) => row.map(([, width]) => width / bounds.end))).toEqual([[1], [1], [0.5, 0.5]]);
  expect([origin, caption]).toEqual([undefined, expect.stringContaining('widths count components')]);
});
