import { useState } from 'react';
import { mount } from 'test-app/mount';

const renders = { Compiled: 0, Plain: 0 };
Object.assign(window, { renders });

function work(name) {
  for (const end = performance.now() + 8; performance.now() < end; );
  return name;
}

/** A hook, so that the compiler calls it on every render. */
function useWork(name) {
  'use no memo';
  renders[name]++;
  return work(name);
}

function Compiled() {
  return <p>{useWork('Compiled')}</p>;
}

// The compiler leaves these two as they are written.
function Plain() {
  'use no memo';
  return <p>{useWork('Plain')}</p>;
}

function Page() {
  'use no memo';
  const [count, setCount] = useState(0);
  return (
    <main>
      <button type="button" onClick={() => setCount(count + 1)}>
        {count}
      </button>
      <Compiled />
      <Plain />
    </main>
  );
}

mount(<Page />);
