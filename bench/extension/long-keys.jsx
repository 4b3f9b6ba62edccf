import { useState } from 'react';
import { flushSync } from 'react-dom';
import { defineWorkload, seen } from '../overhead/workloads/workload.jsx';

const ROWS = Array.from({ length: 1000 }, (_, index) => index);
let setPage;

function Row() {
  seen.renders++;
  return null;
}

/** Keys are the quickest way for a real app to make a recording large. */
function App() {
  const [page, set] = useState(0);
  setPage = set;
  return ROWS.map((index) => <Row key={`${page} ${index}`.padEnd(250, '.')} />);
}

defineWorkload({ App, counted: 'Row', steps: 400, step: (index) => flushSync(() => setPage(index)) });
