import { Profiler, useState } from 'react';
import { flushSync } from 'react-dom';
import { mount } from 'test-app/mount';

/** The app's own account of its commits, which a recording has to equal. */
window.log = [];

function onRender(_id, phase, actualDuration, baseDuration, startTime, commitTime) {
  window.log.push({ phase, actualDuration, baseDuration, startTime, commitTime });
  if (window !== window.parent)
    window.parent.postMessage({ name: window.name, commits: window.log.length }, '*');
}

// For a frame that a test cannot reach into.
window.onmessage = ({ data }) => data === 'commit' && window.commit();

function Row({ count }) {
  return <li>{count}</li>;
}

function Counter() {
  const [count, setCount] = useState(0);
  window.commit = () => flushSync(() => setCount((last) => last + 1));
  function addSlowly() {
    for (const end = performance.now() + 80; performance.now() < end; );
    setCount(count + 1);
  }
  return (
    <main>
      <button type="button" id="add" onClick={() => setCount(count + 1)}>
        Add
      </button>
      <input aria-label="Note" onChange={addSlowly} />
      <ul>
        <Row count={count} />
        <Row count={count} />
      </ul>
      {count > 0 && <p className="total">{count}</p>}
    </main>
  );
}

mount(
  <Profiler id="counter" onRender={onRender}>
    <Counter />
  </Profiler>,
);
