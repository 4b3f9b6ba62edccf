import { memo, useState } from 'react';
import { mount } from 'test-app/mount';

const box = (top: number) => ({ position: 'absolute', left: 40, top, width: 200, height: 40 }) as const;

const Still = memo(function Still() {
  return <p style={{ ...box(160), margin: 0 }}>Still</p>;
});

function Counter() {
  const [count, setCount] = useState(0);
  return (
    <button type="button" style={box(60)} onClick={() => setCount(count + 1)}>
      {count}
    </button>
  );
}

function Far() {
  return <p style={box(5000)}>Far below</p>;
}

mount(
  <>
    <Counter />
    <Still />
    <Far />
  </>,
);
