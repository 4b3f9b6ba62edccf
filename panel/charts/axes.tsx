import type { ReactNode } from 'react';
import { CartesianGrid, YAxis } from 'recharts';
import { roundTicks } from './round-ticks.ts';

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
export function ValueAxis({
  highest,
  format,
}: {
  highest: number;
  format(value: number): string;
}): ReactNode {
  const ticks = roundTicks(highest);
  return (
    <>
      <CartesianGrid verticalCoordinatesGenerator={noLines} stroke="var(--surface-hover)" />
      <YAxis
        {...AXIS}
        width={54}
        domain={[0, ticks[ticks.length - 1]]}
        ticks={ticks}
        interval={0}
        tick={tickOf(format, 'left')}
      />
    </>
  );
}
