import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, Profiler, type ReactNode, useRef } from 'react';
import { PRODUCTS } from '../catalogue.ts';
import { monitor } from '../monitor.ts';
import './contacts.css';

const COUNT = 5000;
const ROW_HEIGHT = 56;
const STREETS = [
  'Alder',
  'Bridge',
  'Canal',
  'Dock',
  'Elm',
  'Ferry',
  'Garden',
  'Harbour',
  'Ivy',
  'Juniper',
  'Mill',
];
const TRADES = ['Café', 'Florist', 'Bakery', 'Tea Room', 'Gallery', 'Grocer', 'Kitchen'];

const ContactRow = memo(function ContactRow({ index }: { index: number }): ReactNode {
  const street = STREETS[index % STREETS.length];
  const product = PRODUCTS[(index * 13) % PRODUCTS.length];
  return (
    <li
      className="contact"
      aria-posinset={index + 1}
      aria-setsize={COUNT}
      style={{ top: index * ROW_HEIGHT }}
    >
      <span className="initial" style={{ background: product.colour }}>
        {street[0]}
      </span>
      <strong>
        {street} Street {TRADES[index % TRADES.length]}
      </strong>
      <span>orders-{index + 1}@shop.example</span>
      <span>{product.name}</span>
    </li>
  );
});

function ContactList(): ReactNode {
  const scroller = useRef<HTMLElement>(null);
  const rows = useVirtualizer({
    count: COUNT,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
  });
  return (
    <section className="contacts" aria-label="Contacts" ref={scroller}>
      <ul style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index }) => (
          <ContactRow key={index} index={index} />
        ))}
      </ul>
    </section>
  );
}

export function Contacts(): ReactNode {
  return (
    <main>
      <p className="hint">
        Record, then scroll. The <code>@profile</code> rule in <code>profile.css</code> gives one bar for each
        new row, and marks those over its budget of 16 ms.
      </p>
      <Profiler id="Contacts" onRender={monitor.onRender}>
        <ContactList />
      </Profiler>
    </main>
  );
}
