import type { ReactNode } from 'react';

function wrap(render: (props: object) => ReactNode, displayName = render.name) {
  const Wrapper = (props: object) => render(props);
  Wrapper.displayName = displayName;
  return Wrapper;
}

const Row = wrap(function GridRow() {
  return <tr />;
});

function GridCell() {
  return <td />;
}

Object.assign(globalThis, { components: [Row, wrap(GridCell), wrap(() => <div />, 'Styled(div)')] });
