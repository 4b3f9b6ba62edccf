import { memo, type ReactNode } from 'react';
import type { Product } from '../catalogue.ts';
import { formatPrice, priceTrend } from './prices.ts';

interface Props {
  product: Product;
  onAction(product: Product): void;
}

export const ActionButton = memo(function ActionButton({ product, onAction }: Props): ReactNode {
  return (
    <button
      type="button"
      className="product"
      aria-label={`Add ${product.name}`}
      onClick={() => onAction(product)}
    >
      <svg className="pot" viewBox="0 0 48 48" color={product.colour} aria-hidden="true">
        <path d={product.outline} />
      </svg>
      <strong>{product.name}</strong>
      <span>{formatPrice(product.price)}</span>
      <svg className="trend" viewBox="0 0 52 16" aria-hidden="true">
        <polyline points={priceTrend(product)} />
      </svg>
    </button>
  );
});
