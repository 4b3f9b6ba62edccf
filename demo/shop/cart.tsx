import { memo, type ReactNode, useState } from 'react';
import type { Product } from '../catalogue.ts';
import { formatPrice } from './prices.ts';
import { bestDiscountBySums, bestDiscountByTrial } from './vouchers.ts';

// Formatted at load, which also keeps the browser's slow first use of `Intl` out of the first render.
const FREE_DELIVERY = `Free delivery from ${formatPrice(50)}.`;

interface LineProps {
  product: Product;
  quantity: number;
  onRemove(product: Product): void;
}

const CartLine = memo(function CartLine({ product, quantity, onRemove }: LineProps): ReactNode {
  return (
    <li>
      <svg className="pot" viewBox="0 0 48 48" color={product.colour} aria-hidden="true">
        <path d={product.outline} />
      </svg>
      <span>
        {quantity} × {product.name}
      </span>
      <span>{formatPrice(product.price * quantity)}</span>
      <button type="button" aria-label={`Remove ${product.name}`} onClick={() => onRemove(product)}>
        ×
      </button>
    </li>
  );
});

interface Props {
  fixed: boolean;
  quantities: ReadonlyMap<Product, number>;
  onRemove(product: Product): void;
}

export function Cart({ fixed, quantities, onRemove }: Props): ReactNode {
  const [receipt, setReceipt] = useState<{ total: number; discount: number; time: number }>();
  const lines = [...quantities];
  const total = lines.reduce((sum, [product, quantity]) => sum + product.price * quantity, 0);

  function checkOut(): void {
    const start = performance.now();
    // The second fault: slow work inside a click handler.
    const discount = fixed ? bestDiscountBySums(total) : bestDiscountByTrial(total);
    const { duration } = performance.measure('checkout', { start });
    setReceipt({ total, discount, time: duration });
  }

  return (
    <aside className="cart">
      <h2>Cart</h2>
      <ul>
        {lines.map(([product, quantity]) => (
          <CartLine key={product.id} product={product} quantity={quantity} onRemove={onRemove} />
        ))}
      </ul>
      <p className="total">
        Total <strong>{formatPrice(total)}</strong>
      </p>
      <button type="button" className="primary" disabled={total === 0} onClick={checkOut}>
        Check out
      </button>
      <p className="receipt">{FREE_DELIVERY}</p>
      {receipt?.total === total && (
        <p className="receipt">
          Your vouchers save {formatPrice(receipt.discount)}. Working that out took {receipt.time.toFixed(1)}{' '}
          ms.
        </p>
      )}
    </aside>
  );
}
