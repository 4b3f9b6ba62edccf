import { createContext, memo, useContext, useState } from 'react';
import { flushSync } from 'react-dom';
import { defineWorkload, seen } from './workload.jsx';

const Theme = createContext({ accent: 'teal' });
const PRODUCTS = Array.from({ length: 300 }, (_, id) => ({ id, name: `Product ${id}`, price: id * 1.5 }));

const Button = memo(function Button({ onPress, style, children }) {
  const { accent } = useContext(Theme);
  return (
    <button type="button" style={{ ...style, color: accent }} onClick={onPress}>
      {children}
    </button>
  );
});

function Price({ amount, format }) {
  return <span>{`${format.currency}${amount.toFixed(format.digits)}`}</span>;
}

function Card({ title, selected, tags, style, children }) {
  const [hovered, setHovered] = useState(false);
  seen.renders++;
  return (
    <li style={style} aria-current={selected || hovered} onPointerEnter={() => setHovered(true)}>
      <strong title={tags.join(' ')}>{title}</strong>
      {children}
    </li>
  );
}

function App() {
  const [selected, select] = useState(-1);
  return (
    <Theme.Provider value={{ accent: 'teal' }}>
      <ul>
        {PRODUCTS.map(({ id, name, price }) => (
          <Card
            key={id}
            title={name}
            selected={id === selected}
            tags={['new', 'sale']}
            style={{ padding: 4, margin: 2 }}
          >
            <Price amount={price} format={{ currency: '€', digits: 2 }} />
            <Button onPress={() => select(id)} style={{ marginLeft: 8 }}>
              <em>Choose</em>
            </Button>
          </Card>
        ))}
      </ul>
    </Theme.Provider>
  );
}

const buttons = document.getElementsByTagName('button');
defineWorkload({
  App,
  counted: 'Card',
  steps: 100,
  step: (index) => flushSync(() => buttons[index].click()),
});
