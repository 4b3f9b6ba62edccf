import { useState } from 'react';
import { flushSync } from 'react-dom';
import { defineWorkload, seen } from './workload.jsx';

const HUNDRED = Array.from({ length: 100 }, (_, index) => index);
const setters = [];

function Leaf({ id }) {
  const [value, setValue] = useState(0);
  seen.renders++;
  setters[id] ??= setValue;
  return <span data-value={value} />;
}

function Group({ first }) {
  return (
    <div>
      {HUNDRED.map((index) => (
        <Leaf key={index} id={first + index} />
      ))}
    </div>
  );
}

function App() {
  return HUNDRED.map((index) => <Group key={index} first={index * 100} />);
}

defineWorkload({
  App,
  counted: 'Leaf',
  steps: 2000,
  step: (index) => flushSync(() => setters[(index * 7919) % 10_000](index)),
});
