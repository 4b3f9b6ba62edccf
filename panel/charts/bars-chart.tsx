import type { ReactElement, ReactNode } from 'react';
import { Bar, BarChart, type BarShapeProps, ReferenceLine, Tooltip, XAxis } from 'recharts';
import { formatDuration } from '../../src/analysis/format.ts';
import type { Session } from '../../src/session/model.ts';
import { AXIS, tickOf, ValueAxis } from './axes.tsx';
import { ChartFrame, LIMIT_LINE, MARGIN, type Mark } from './chart-frame.tsx';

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

/** A moment of the recording, in one unit all along an axis. */
export function formatMoment({ start, end }: Session, time: number): string {
  return end - start < 10_000 ? formatDuration(time - start) : `${((time - start) / 1000).toFixed(2)} s`;
}

/** The built-in shape asks the DOM for its length, at the cost of a layout. */
function plainBar({ x, y, width, height, fill }: BarShapeProps): ReactElement {
  return <rect x={x} y={y} width={width} height={height} fill={fill} />;
}

/** One bar for each occurrence, evenly spaced in order of time. */
export function BarsChart({ label, bars, colours, formatValue, limit }: Props): ReactNode {
  const data = bars.map(({ parts }, position) => ({ position, ...parts }));
  const highest = Math.max(
    limit ?? 0,
    ...bars.map(({ parts }) => parts.reduce((sum, part) => sum + part, 0)),
  );
  return (
    <ChartFrame marks={bars}>
      {(tip, size) => (
        <BarChart
          {...size}
          data={data}
          margin={MARGIN}
          barCategoryGap="12%"
          maxBarSize={24}
          aria-label={label}
        >
          <ValueAxis highest={highest} format={formatValue} />
          <XAxis
            {...AXIS}
            dataKey="position"
            height={18}
            interval={Math.ceil(bars.length / 6) - 1}
            tick={tickOf((position: number) => bars[position]?.label ?? '', 'bottom')}
          />
          <Tooltip content={tip} isAnimationActive={false} cursor={{ fill: 'var(--surface-hover)' }} />
          {colours.map((colour, part) => (
            <Bar
              key={colour}
              dataKey={String(part)}
              stackId="all"
              fill={colour}
              shape={plainBar}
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
