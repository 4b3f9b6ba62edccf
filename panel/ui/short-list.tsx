import { type ReactNode, useState } from 'react';
import { formatCount } from '../../src/analysis/format.ts';

const MORE = 50;

interface Props<Item> {
  items: readonly Item[];
  /** How many to show at first. */
  first: number;
  className?: string;
  /** Returns an `<li>` with a key. */
  children(item: Item, position: number): ReactNode;
}

/** The head of a list that may be very long, with a button for more. */
export function ShortList<Item>({ items, first, className, children }: Props<Item>): ReactNode {
  const [count, setCount] = useState(first);
  const left = items.length - count;
  return (
    <ul className={className}>
      {items.slice(0, count).map(children)}
      {left > 0 && (
        <li>
          <button type="button" className="link" onClick={() => setCount(count + MORE)}>
            Show {left > MORE ? `${MORE} more of ${formatCount(left)}` : `${left} more`}
          </button>
        </li>
      )}
    </ul>
  );
}
