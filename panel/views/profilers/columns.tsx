import { CornerDownRight } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  formatCount,
  formatDuration,
  formatMilliseconds,
  formatPercent,
} from '../../../src/analysis/format.ts';
import { Badge } from '../../ui/badge.tsx';
import type { Column } from '../../ui/data-table.tsx';
import type { Series } from './series.ts';

const KIND_LABELS = { profiler: undefined, root: 'root', css: '@profile', user: 'measure' };
const INDENT = 10;
const MAX_INDENTS = 6;

function NameCell({ series: { name, kind, profiler } }: { series: Series }): ReactNode {
  const { depth = 0, parent, trend, estimated } = profiler ?? {};
  return (
    <span
      className="name-cell"
      style={{ paddingLeft: Math.min(MAX_INDENTS, Math.max(0, depth - 1)) * INDENT }}
    >
      {depth > 0 && <CornerDownRight className="nested" role="img" aria-label={`Inside ${parent}:`} />}
      <span className="truncate" title={name}>
        {name}
      </span>
      {KIND_LABELS[kind] && <Badge>{KIND_LABELS[kind]}</Badge>}
      {estimated && (
        <Badge title="Derived from component times: this build never calls onRender">estimate</Badge>
      )}
      {trend?.degrading && (
        <Badge
          tone="danger"
          title={`The last five renders average ${formatDuration(trend.recent)}, the five before ${formatDuration(trend.earlier)}`}
        >
          degrading
        </Badge>
      )}
    </span>
  );
}

function durationColumn(label: string, figure: 'mean' | 'min' | 'max' | 'p50' | 'p95'): Column<Series> {
  return {
    label,
    title: `${label} duration, in milliseconds`,
    width: 50,
    numeric: true,
    sortBy: ({ figures }) => figures[figure],
    cell: ({ figures }) => formatMilliseconds(figures[figure]),
  };
}

export const COLUMNS: Column<Series>[] = [
  { label: 'Name (times in ms)', cell: (series) => <NameCell series={series} /> },
  {
    label: 'Count',
    width: 58,
    numeric: true,
    sortBy: ({ figures }) => figures.count,
    cell: ({ figures }) => formatCount(figures.count),
  },
  durationColumn('Mean', 'mean'),
  durationColumn('Min', 'min'),
  durationColumn('Max', 'max'),
  durationColumn('p50', 'p50'),
  durationColumn('p95', 'p95'),
  {
    label: 'Saved',
    title: 'Saved by memoisation: the share of baseDuration that updates did not spend',
    width: 58,
    numeric: true,
    sortBy: ({ profiler }) => profiler?.savedPercent ?? null,
    cell: ({ profiler }) => profiler && formatPercent(profiler.savedPercent),
  },
];
