import type { ReactNode } from 'react';
import { formatCount } from '../../src/analysis/format.ts';

/** Paths round the origin. Series differ in shape as well as in colour. */
export const SHAPES = {
  circle: 'M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
  square: 'M-3.5-3.5h7v7h-7z',
  triangle: 'M0-4.5l4.5 8h-9z',
  dashes: 'M-6-1h5v2h-5zM1-1h5v2h-5z',
  line: 'M-6-1h12v2h-12z',
};

export interface LegendItem {
  label: string;
  colour: string;
  shape?: keyof typeof SHAPES;
}

interface Props {
  items: readonly LegendItem[];
  /** How many values there are, and how many of them are drawn. */
  total: number;
  drawn: number;
}

export function Legend({ items, total, drawn }: Props): ReactNode {
  return (
    <ul className="legend muted">
      {items.map(({ label, colour, shape = 'square' }) => (
        <li key={label}>
          <svg aria-hidden viewBox="-6 -6 12 12">
            <path d={SHAPES[shape]} fill={colour} />
          </svg>
          {label}
        </li>
      ))}
      {drawn < total && (
        <li title="Narrow the range in the overview to see them all">
          {drawn} peaks of {formatCount(total)}
        </li>
      )}
    </ul>
  );
}
