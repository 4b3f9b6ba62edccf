'use client';
import { Profiler, useEffect, useState } from 'react';

const logCall = (id, phase, actualDuration, baseDuration, startTime, commitTime) => {
  window.onRenderLog ??= [];
  window.onRenderLog.push({ id, phase, actualDuration, baseDuration, startTime, commitTime });
};

function Total({ count }) {
  return <output>{count}</output>;
}

export function Counter() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    document.title = 'Hydrated';
  }, []);
  return (
    <Profiler id="counter" onRender={logCall}>
      <button type="button" onClick={() => setCount(count + 1)}>
        Add
      </button>
      <Total count={count} />
    </Profiler>
  );
}
