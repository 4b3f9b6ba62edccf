import { Profiler, type ReactNode, useCallback, useState } from 'react';
import { PRODUCTS, type Product } from '../catalogue.ts';
import { monitor } from '../monitor.ts';
import { Cart } from './cart.tsx';
import { Dashboard } from './dashboard.tsx';
import './shop.css';

const FIRST_ORDER = new Map([
  [PRODUCTS[3], 1],
  [PRODUCTS[10], 2],
]);

export function Store({ fixed }: { fixed: boolean }): ReactNode {
  const [quantities, setQuantities] = useState(FIRST_ORDER);
  const add = useCallback((product: Product) => {
    setQuantities((old) => new Map(old).set(product, (old.get(product) ?? 0) + 1));
  }, []);
  const remove = useCallback((product: Product) => {
    setQuantities((old) => new Map([...old].filter(([other]) => other !== product)));
  }, []);

  return (
    <Profiler id="Store" onRender={monitor.onRender}>
      <main className="store">
        <p className="hint">
          Open <b>Render Profiler</b> in DevTools and press Record. Type in the search box, check out, then
          stop and read the findings.
        </p>
        <Dashboard fixed={fixed} addToCart={add} />
        <Profiler id="Cart" onRender={monitor.onRender}>
          <Cart fixed={fixed} quantities={quantities} onRemove={remove} />
        </Profiler>
      </main>
    </Profiler>
  );
}
