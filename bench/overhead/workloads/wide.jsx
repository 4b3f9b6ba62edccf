import { useState } from 'react';
import { flushSync } from 'react-dom';
import { defineWorkload, seen } from './workload.jsx';

const IDS = Array.from({ length: 5000 }, (_, id) => id);
let setTick;

function Cell({ id, tick }) {
  const [label] = useState(id);
  seen.renders++;
  return <span data-label={label} hidden={tick < 0} />;
}

function App() {
  const [tick, set] = useState(0);
  setTick ??= set;
  return IDS.map((id) => <Cell key={id} id={id} tick={tick} />);
}

defineWorkload({ App, counted: 'Cell', steps: 100, step: (index) => flushSync(() => setTick(index)) });
