import type { ReactNode } from 'react';
import { CartesianGrid, YAxis } from 'recharts';

interface TickProps {
  x: number | string;
  y: number | string;
  payload: { value: number };
}

/** Plain text, because recharts' own labels are measured in the DOM, at the cost of a layout each. */
export function tickOf(
  format: (value: number) => string,
  side: 'left' | 'bottom',
): (tick: TickProps) => ReactNode {
  return ({ x, y, payload }) => (
    <text className={`tick ${side}`} x={x} y={y}>
      {format(payload.value)}
    </text>
  );
}

export const AXIS = { stroke: 'var(--border)', tickSize: 3 };

function noLines(): number[] {
  return [];
}

/** The upright axis, with its grid lines. */
export function ValueAxis({ format }: { format(value: number): string }): ReactNode {
  return (
    <>
      <CartesianGrid verticalCoordinatesGenerator={noLines} stroke="var(--surface-hover)" />
      <YAxis
        {...AXIS}
        width={54}
        niceTicks="snap125"
        tickCount={5}
        interval={0}
        tick={tickOf(format, 'left')}
      />
    </>
  );
}
