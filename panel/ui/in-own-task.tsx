import { type ReactNode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/**
 * Shows its children a task later than they are given, so that their cost does not add to that of the view. A
 * transition would not do: a chart renders several times over in its effects, which cannot be interrupted.
 */
export function InOwnTask({ children }: { children: ReactNode }): ReactNode {
  const [shown, setShown] = useState<ReactNode>();
  useEffect(() => {
    // Without flushSync, React would gather the updates of several timers into one task again.
    const timer = setTimeout(() => flushSync(() => setShown(children)));
    return () => clearTimeout(timer);
  }, [children]);
  return shown;
}
