import type { Product } from '../catalogue.ts';

const WEEKS = 52;

export function formatPrice(euros: number): string {
  return new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' }).format(euros);
}

/** A made-up year of prices, as the points of a line in a box of 52 by 16. */
export function priceTrend({ id }: Product): string {
  return Array.from({ length: WEEKS }, (_, week) => {
    const level = 8 + 4 * Math.sin(id + week / 9) + 2 * Math.sin(id * 7 + week / 3);
    return `${week},${level.toFixed(1)}`;
  }).join(' ');
}
