import { memo, Profiler, type ReactNode, useState } from 'react';
import { PRODUCTS, type Product } from '../catalogue.ts';
import { monitor } from '../monitor.ts';
import { ActionButton } from './action-button.tsx';

interface Props {
  fixed: boolean;
  addToCart(product: Product): void;
}

export const Dashboard = memo(function Dashboard({ fixed, addToCart }: Props): ReactNode {
  const [query, setQuery] = useState('');
  const wanted = query.trim().toLowerCase();
  const found = new Set(PRODUCTS.filter(({ name }) => name.toLowerCase().includes(wanted)));

  return (
    <section>
      <div className="toolbar">
        <input
          type="search"
          aria-label="Search products"
          placeholder="Search for a mug, a vase, a glaze…"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <output>
          {found.size} of {PRODUCTS.length}
        </output>
      </div>
      <Profiler id="ProductList" onRender={monitor.onRender}>
        <ul className="products">
          {PRODUCTS.map((product) => (
            <li key={product.id} hidden={!found.has(product)}>
              {/* The first fault: an inline function is new on every keystroke, which defeats `memo`. */}
              <ActionButton product={product} onAction={fixed ? addToCart : (item) => addToCart(item)} />
            </li>
          ))}
        </ul>
      </Profiler>
    </section>
  );
});
