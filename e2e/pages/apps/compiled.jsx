import { useState } from 'react';
import { mount } from 'test-app/mount';

function work(label) {
  for (const end = performance.now() + 6; performance.now() < end; );
  return label;
}

function Chart() {
  return <p>{work('chart')}</p>;
}

// The compiler leaves this one as it is written.
function Page() {
  'use no memo';
  const [count, setCount] = useState(0);
  return (
    <main>
      <button type="button" onClick={() => setCount(count + 1)}>
        {count}
      </button>
      <Costly seed={{ at: count > 100 }} />
      <Chart />
      <Plain />
    </main>
  );
}

function Costly({ seed }) {
  return (
    <p>
      {work(String(seed.at))}
      {work(seed).length}
    </p>
  );
}

function Plain() {
  'use no memo';
  return <p>{work('plain')}</p>;
}

mount(<Page />);
