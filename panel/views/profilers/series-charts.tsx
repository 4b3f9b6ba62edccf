import { type ReactNode, useRef } from 'react';
import { useSize } from '../../ui/use-size.ts';
import type { Series } from './series.ts';
import { SeriesPane } from './series-pane.tsx';

const LEAST_CHART_HEIGHT = 210;
const MOST_CHARTS = 3;

interface Props {
  all: readonly Series[];
  selected: Series;
}

/** The selected series' chart, with as many of its neighbours as there is room for. */
export function SeriesCharts({ all, selected }: Props): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const height = useSize(container)?.height ?? 0;
  const room = Math.max(1, Math.min(MOST_CHARTS, Math.floor(height / LEAST_CHART_HEIGHT)));
  const position = all.indexOf(selected);
  const first = Math.max(0, Math.min(position - (position % room), all.length - room));
  const shown = all.slice(first, first + room);
  const withThreshold = shown.find(({ profiler }) => profiler);
  return (
    <div ref={container} className="fill series-charts">
      {shown.map((series) => (
        <SeriesPane
          key={series.key}
          series={series}
          marked={shown.length > 1 && series === selected}
          setsThreshold={series === withThreshold}
        />
      ))}
    </div>
  );
}
