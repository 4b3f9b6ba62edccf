import type { ReactNode } from 'react';
import { cached } from '../../../src/analysis/cache.ts';
import type { ComponentTotals } from '../../../src/analysis/components.ts';
import { CAUSE_LABELS } from '../../../src/analysis/describe-reason.ts';
import { formatCount, formatMilliseconds } from '../../../src/analysis/format.ts';
import { placeOf } from '../../../src/analysis/places.ts';
import type { Session } from '../../../src/session/model.ts';
import type { Cause } from '../../../src/session/records/reasons.ts';
import { TypeBadges } from '../../ui/badge.tsx';
import type { Column } from '../../ui/data-table.tsx';

/** The commonest first. */
function causesOf({ causes }: ComponentTotals): [label: string, count: number][] {
  return (Object.entries(causes) as [Cause, number][])
    .sort((a, b) => b[1] - a[1])
    .map(([cause, count]) => [CAUSE_LABELS[cause], count]);
}

function CausesCell({ row, brief }: { row: ComponentTotals; brief: boolean }): ReactNode {
  const causes = causesOf(row);
  const text = causes.map(([label, count]) => `${label} ${formatCount(count)}`).join(', ');
  return (
    <span className="muted" title={text}>
      {brief && causes.length > 0 ? causes[0][0] + (causes.length > 1 ? ` +${causes.length - 1}` : '') : text}
    </span>
  );
}

/** Such as `Anonymous` or `Provider`, which only a place can tell apart. */
const sharedNames = cached(({ types }: Session): Set<string> => {
  const seen = new Set<string>();
  const shared = new Set<string>();
  for (const { name } of types) (seen.has(name) ? shared : seen).add(name);
  return shared;
});

function Count({ value }: { value: number | null }): ReactNode {
  return <span className={value ? undefined : 'muted'}>{formatCount(value)}</span>;
}

function countColumn(
  label: string,
  figure: 'renders' | 'mounts' | 'avoidable',
  width: number,
): Column<ComponentTotals> {
  return {
    label,
    width,
    numeric: true,
    sortBy: (row) => row[figure],
    cell: (row) => <Count value={row[figure]} />,
  };
}

/** `longest` is the self time that fills a cell's bar. */
export function columnsOf(
  session: Session,
  longest: number,
  narrow: boolean,
  comparesProps: boolean,
): Column<ComponentTotals>[] {
  // Where a cause is unknown or props were not compared, the count is only a floor.
  const avoidableCell = ({ avoidable, causes }: ComponentTotals): ReactNode => {
    if (!causes.unknown && (comparesProps || !causes.props)) return <Count value={avoidable} />;
    return avoidable > 0 ? `≥ ${formatCount(avoidable)}` : <Count value={null} />;
  };
  const selfCell = ({ selfTime }: ComponentTotals): ReactNode => (
    <div
      className="share-cell"
      style={{ '--share': `${(100 * (selfTime ?? 0)) / (longest || 1)}%` } as object}
    >
      {formatMilliseconds(selfTime)}
    </div>
  );
  return [
    {
      label: 'Component',
      sortBy: ({ name }) => name,
      cell: ({ name, type }) => (
        <span className="name-cell">
          <span className="truncate" title={name}>
            {name}
          </span>
          {!narrow && <TypeBadges type={session.types[type]} />}
          {!narrow && sharedNames(session).has(name) && (
            <span className="muted truncate which">{placeOf(session, type)?.split('/').at(-1)}</span>
          )}
        </span>
      ),
    },
    countColumn('Renders', 'renders', 66),
    countColumn('Mounts', 'mounts', 62),
    {
      ...countColumn('Avoidable', 'avoidable', 76),
      cell: avoidableCell,
      title: 'Renders in which nothing that it reads had a new value, and needless remounts',
    },
    {
      label: 'Self ms',
      title: session.roots.some(({ times }) => times === 'body')
        ? 'Time in the function’s body, summed over its renders. A production build has no timers of its own.'
        : 'Time in the component itself, summed over its renders',
      width: 64,
      numeric: true,
      sortBy: ({ selfTime }) => selfTime,
      cell: selfCell,
    },
    {
      label: 'Total ms',
      title: 'With the components below it',
      width: 66,
      numeric: true,
      sortBy: ({ totalTime }) => totalTime,
      cell: ({ totalTime }) => formatMilliseconds(totalTime),
    },
    {
      label: 'Causes',
      title: 'A render with two causes counts under both',
      width: narrow ? '15%' : '25%',
      cell: (row) => <CausesCell row={row} brief={narrow} />,
    },
  ];
}
