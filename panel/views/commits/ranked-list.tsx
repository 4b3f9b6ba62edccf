import { type ReactNode, useMemo } from 'react';
import { reasonClause } from '../../../src/analysis/describe-reason.ts';
import { formatDuration } from '../../../src/analysis/format.ts';
import { NONE, type Session } from '../../../src/session/model.ts';
import { outlineRender } from '../../flame/hover.ts';
import { renderColour } from '../../flame/looks.ts';
import { useSession } from '../../store/current.ts';
import { useSearch } from '../../store/search.ts';
import { reveal, select, useView } from '../../store/view.ts';
import { Badge } from '../../ui/badge.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { RichText } from '../../ui/rich-text.tsx';

const known = (time: number): number | null => (Number.isNaN(time) ? null : time);

function columnsOf(session: Session, rows: readonly number[], bodies: boolean): Column<number>[] {
  const { renders } = session;
  const nameOf = (row: number): string => session.types[renders.type[row]].name;
  const longest = rows.reduce((most, row) => Math.max(most, renders.self[row] || 0), Number.MIN_VALUE);
  return [
    {
      label: 'Component',
      width: '36%',
      sortBy: nameOf,
      cell: (row) => (
        <span className="name-cell">
          <span className="truncate">
            {nameOf(row)} <span className="muted">{session.instances.key[renders.instance[row]]}</span>
          </span>
          {renderColour(session, row) === 'avoidable' && <Badge tone="warning">avoidable</Badge>}
        </span>
      ),
    },
    {
      label: 'Self',
      title: bodies ? 'Time in the component’s function body' : 'Time in the component itself',
      width: 84,
      numeric: true,
      sortBy: (row) => known(renders.self[row]),
      cell: (row) => (
        <div
          className="share-cell"
          style={{ '--share': `${(100 * renders.self[row]) / longest || 0}%` } as object}
        >
          {formatDuration(renders.self[row])}
        </div>
      ),
    },
    {
      label: 'Total',
      title: bodies ? 'With the function bodies below it' : 'With the components below it',
      width: 70,
      numeric: true,
      sortBy: (row) => known(renders.total[row]),
      cell: (row) => formatDuration(renders.total[row]),
    },
    {
      label: 'Rendered because',
      cell: (row) => <RichText text={reasonClause(session, session.reasons[renders.reason[row]])} />,
    },
  ];
}

/** The renders of one commit that match the search, the costliest first. */
export function RankedList({ index }: { index: number }): ReactNode {
  const session = useSession();
  const search = useSearch();
  const selection = useView((view) => view.selection);
  const { renders } = session;
  const { rows, columns } = useMemo(() => {
    const { rowStart, rowEnd, root } = session.commits[index];
    const rows: number[] = [];
    const { reason, type } = session.renders;
    for (let row = rowStart; row < rowEnd; row++) {
      if (reason[row] !== NONE && search?.types[type[row]] !== 0) rows.push(row);
    }
    return { rows, columns: columnsOf(session, rows, session.roots[root].times === 'body') };
  }, [session, index, search]);
  if (search && rows.length === 0) {
    return (
      <EmptyState title={`No render in this commit matches “${search.query}”`}>
        The commits that hold a match stand out in the bars above.
      </EmptyState>
    );
  }
  const selected =
    selection?.kind === 'component'
      ? rows.find((row) => renders.type[row] === selection.index)
      : selection?.kind === 'render'
        ? selection.index
        : undefined;
  return (
    <DataTable
      label="Ranked renders"
      columns={columns}
      rows={rows}
      rowKey={(row) => row}
      initialSort={{ column: 'Self', descending: true }}
      selected={selected}
      onSelect={(row) => select(session, { kind: 'render', index: row })}
      onActivate={(row) => reveal(session, { kind: 'render', index: row }, 'Timeline')}
      onHover={(row) => outlineRender(session, row)}
    />
  );
}
