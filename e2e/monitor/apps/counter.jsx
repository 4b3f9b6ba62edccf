import { Profiler, useState } from 'react';
import { flushSync } from 'react-dom';
import { mount } from 'test-app/mount';

let setCount;

function Counter() {
  const [count, set] = useState(0);
  setCount = set;
  return <p>{count}</p>;
}

/** Mounts an app that reports to `monitor` and keeps its own log of `onRender`. */
export function startCounter(monitor) {
  const log = [];
  const onRender = (id, phase, actualDuration, baseDuration, startTime, commitTime) => {
    log.push({ id, phase, actualDuration, baseDuration, startTime, commitTime });
    monitor.onRender(id, phase, actualDuration, baseDuration, startTime, commitTime);
  };
  flushSync(() =>
    mount(
      <Profiler id="Cart" onRender={onRender}>
        <Counter />
      </Profiler>,
    ),
  );
  const render = (times) => {
    for (let left = times; left > 0; left--) flushSync(() => setCount((count) => count + 1));
    return log;
  };
  Object.assign(window, { monitor, render });
}
