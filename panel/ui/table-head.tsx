import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Sort, SortValue } from './sort-rows.ts';

export interface Column<Row> {
  /** Also names the column in a `Sort`. */
  label: string;
  /** Explains the column in a tooltip. */
  title?: string;
  /** In pixels or any CSS width. Columns without one share what is left. */
  width?: number | string;
  /** Aligned to the right, and sorted from the greatest first. */
  numeric?: boolean;
  /** Makes the column sortable. */
  sortBy?(row: Row): SortValue;
  cell(row: Row): ReactNode;
}

interface Props<Row> {
  columns: readonly Column<Row>[];
  sort: Sort | undefined;
  onSort(sort: Sort): void;
}

export function TableHead<Row>({ columns, sort, onSort }: Props<Row>): ReactNode {
  return (
    <thead>
      <tr aria-rowindex={1}>
        {columns.map(({ label, title, width, numeric = false, sortBy }) => {
          const descending = sort?.column === label ? sort.descending : undefined;
          const sorted = descending !== undefined;
          const Arrow = descending ? ArrowDown : ArrowUp;
          return (
            <th
              key={label}
              scope="col"
              title={title}
              className={numeric ? 'numeric' : undefined}
              style={{ width }}
              aria-sort={sorted ? (descending ? 'descending' : 'ascending') : undefined}
            >
              {sortBy ? (
                <button
                  type="button"
                  onClick={() => onSort({ column: label, descending: sorted ? !descending : numeric })}
                >
                  <span className="truncate">{label}</span>
                  {sorted && <Arrow aria-hidden />}
                </button>
              ) : (
                label
              )}
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
