import { memo, useState } from 'react';

const Total = memo(({ count }) => <output>{count}</output>);

export function Counter() {
  const [count, setCount] = useState(0);
  return (
    <button type="button" onClick={() => setCount(count + 1)}>
      Before <Total count={count} />
    </button>
  );
}
