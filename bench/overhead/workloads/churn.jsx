import { useState } from 'react';
import { flushSync } from 'react-dom';
import { defineWorkload, seen } from './workload.jsx';

const ROWS = Array.from({ length: 1000 }, (_, index) => index);
let setPage;

function Row({ id }) {
  seen.renders++;
  return <span data-id={id} />;
}

function App() {
  const [page, set] = useState(0);
  setPage ??= set;
  return (
    <div>
      {ROWS.map((index) => page * ROWS.length + index).map((id) => (
        <Row key={id} id={id} />
      ))}
    </div>
  );
}

defineWorkload({ App, counted: 'Row', steps: 100, step: (index) => flushSync(() => setPage(index)) });
