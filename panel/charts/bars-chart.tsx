import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { AXIS, ChartFrame, LIMIT_LINE, MARGIN, type Mark } from './chart-frame.tsx';

export interface StackedBar extends Mark {
  /** Under the bar. */
  label: string;
  /** One height for each colour, from the bottom. */
  parts: number[];
}

interface Props {
  label: string;
  bars: StackedBar[];
  colours: readonly string[];
  formatValue(value: number): string;
  limit?: number;
}

/** One bar for each occurrence, evenly spaced in order of time. */
export function BarsChart({ label, bars, colours, formatValue, limit }: Props): ReactNode {
  const data = bars.map(({ parts }, position) => ({ position, ...parts }));
  return (
    <ChartFrame marks={bars}>
      {(tip) => (
        <BarChart data={data} margin={MARGIN} barCategoryGap="12%" maxBarSize={24} aria-label={label}>
          <CartesianGrid vertical={false} stroke="var(--surface-hover)" />
          <XAxis
            {...AXIS}
            dataKey="position"
            height={18}
            interval={Math.ceil(bars.length / 6) - 1}
            tickFormatter={(position: number) => bars[position]?.label ?? ''}
          />
          <YAxis {...AXIS} width={52} tickCount={4} interval={0} tickFormatter={formatValue} />
          <Tooltip content={tip} isAnimationActive={false} cursor={{ fill: 'var(--surface-hover)' }} />
          {colours.map((colour, part) => (
            <Bar
              key={colour}
              dataKey={String(part)}
              stackId="all"
              fill={colour}
              isAnimationActive={false}
              onClick={(_bar, position, event) => {
                event.stopPropagation();
                bars[position].open();
              }}
            />
          ))}
          {limit !== undefined && <ReferenceLine y={limit} {...LIMIT_LINE} />}
        </BarChart>
      )}
    </ChartFrame>
  );
}
