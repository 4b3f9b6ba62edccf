import { Suspense } from 'react';
import { Counter } from './counter.jsx';

export default function HomePage() {
  return (
    <Suspense>
      <Counter />
    </Suspense>
  );
}
