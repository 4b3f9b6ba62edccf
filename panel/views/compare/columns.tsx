import type { ReactNode } from 'react';
import type {
  ComparisonRow,
  CountChange,
  RowKind,
  TimeChange,
  Verdict,
} from '../../../src/analysis/compare/comparison.ts';
import { formatCount, formatMilliseconds, formatPercent } from '../../../src/analysis/format.ts';
import { Badge } from '../../ui/badge.tsx';
import type { Column } from '../../ui/data-table.tsx';

const KIND_LABELS: Record<RowKind, string | undefined> = {
  total: undefined,
  component: undefined,
  profiler: 'Profiler',
  handler: 'handler',
  interaction: 'interaction',
  timing: 'timing',
};

/** Their names, such as `Cart.onClick`, are long and show their kind. */
const SAID_BY_NAME = new Set<RowKind>(['handler', 'interaction']);

export function signedPercent(percent: number): string {
  if (percent >= 900) return `×${formatCount(1 + percent / 100)}`;
  return `${percent < 0 ? '−' : '+'}${formatPercent(Math.abs(percent))}`;
}

/** `40 → 26`, or one figure where only one side has it. */
function beforeAndAfter(
  { base, head }: CountChange | TimeChange,
  format: (figure: number | null) => string,
): string {
  return base === null || head === null ? format(base ?? head) : `${format(base)} → ${format(head)}`;
}

function difference({ base, head }: CountChange | TimeChange): number | null {
  return base === null && head === null ? null : Math.abs((head ?? 0) - (base ?? 0));
}

function toneOf(verdict: Verdict): 'danger' | 'good' | undefined {
  if (verdict === 'worse') return 'danger';
  return verdict === 'better' ? 'good' : undefined;
}

function VerdictCell({ row: { verdict, count, time } }: { row: ComparisonRow }): ReactNode {
  const tone = toneOf(verdict);
  if (tone) return <Badge tone={tone}>{verdict}</Badge>;
  if (verdict !== 'unclear') return <span className="muted">{verdict}</span>;
  if (time.interval) return <span className="muted">in the noise</span>;
  return <span className="muted">{count.verdict === 'same' ? 'same count' : 'no verdict'}</span>;
}

/** Only a change with a verdict is coloured and worded, so that noise never reads as a result. */
function ChangeCell({ time: { percent, verdict } }: { time: TimeChange }): ReactNode {
  if (percent === null) return null;
  const tone = toneOf(verdict);
  if (!tone) return <span className="muted">{percent === 0 ? '0%' : signedPercent(percent)}</span>;
  return (
    <span className={`${tone}-text`}>
      {formatPercent(Math.abs(percent))} {verdict === 'worse' ? 'slower' : 'faster'}
    </span>
  );
}

function CountCell({ count }: { count: CountChange }): ReactNode {
  const { base, head, unit, verdict } = count;
  const tone = toneOf(verdict);
  return (
    <span className={tone ? `${tone}-text` : undefined} title={`${unit}s`}>
      {base === head ? formatCount(head) : beforeAndAfter(count, formatCount)}
      <span className="muted wide-only"> {(head ?? base) === 1 ? unit : `${unit}s`}</span>
    </span>
  );
}

export function columnsOf(narrow: boolean): Column<ComparisonRow>[] {
  return [
    {
      label: 'Name',
      sortBy: ({ name }) => name,
      cell: ({ name, kind }) => (
        <span className="name-cell">
          <span className="truncate" title={name}>
            {name}
          </span>
          {KIND_LABELS[kind] && !(narrow && SAID_BY_NAME.has(kind)) && <Badge>{KIND_LABELS[kind]}</Badge>}
        </span>
      ),
    },
    { label: 'Verdict', width: 84, cell: (row) => <VerdictCell row={row} /> },
    {
      label: 'Count',
      width: narrow ? 96 : 160,
      numeric: true,
      sortBy: ({ count }) => difference(count),
      cell: ({ count }) => <CountCell count={count} />,
    },
    {
      label: 'Time ms',
      title: 'Rendering is summed over a run. A handler, an interaction or a timing has the mean of one.',
      width: narrow ? 92 : 110,
      numeric: true,
      sortBy: ({ time }) => difference(time),
      cell: ({ time }) => beforeAndAfter(time, formatMilliseconds),
    },
    {
      label: 'Change',
      title: 'Of the time',
      width: 84,
      numeric: true,
      sortBy: ({ time }) => time.percent,
      cell: ({ time }) => <ChangeCell time={time} />,
    },
  ];
}
