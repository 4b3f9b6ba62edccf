import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import { type Sort, sortRows } from './sort-rows.ts';
import { type Column, TableHead } from './table-head.tsx';
import './data-table.css';

export type { Column };

/** Equal to --row-height. */
const ROW_HEIGHT = 22;

interface Props<Row, Key> {
  label: string;
  /** Rows are sorted again whenever this array or `rows` is a new one. */
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  rowKey(row: Row): Key;
  /** Without one, rows start in the order given. */
  initialSort?: Sort;
  selected?: Key;
  onSelect?(row: Row): void;
  /** Enter or a double click. */
  onActivate?(row: Row): void;
  /** Gets undefined when the pointer leaves. */
  onHover?(row: Row | undefined): void;
  rowClass?(row: Row): string | undefined;
  /** Below this many pixels the table scrolls sideways. */
  minWidth?: number;
}

/** A sortable table that mounts only the rows in sight. Arrows, Page Up and Down, Home and End select. */
export function DataTable<Row, Key extends string | number>(props: Props<Row, Key>): ReactNode {
  const { columns, rowKey, selected, onSelect, onActivate, onHover } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [sort, setSort] = useState(props.initialSort);
  const sortBy = columns.find(({ label }) => label === sort?.column)?.sortBy;
  const rows = useMemo(
    () => (sort && sortBy ? sortRows(props.rows, sortBy, sort.descending) : props.rows),
    [props.rows, sort, sortBy],
  );
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 6,
  });
  const items = virtualizer.getVirtualItems();
  const position = selected === undefined ? -1 : rows.findIndex((row) => rowKey(row) === selected);

  const showSelected = useEffectEvent(() => position !== -1 && virtualizer.scrollToIndex(position));
  useEffect(() => {
    if (selected !== undefined) showSelected();
  }, [selected]);
  const endHover = useEffectEvent(() => onHover?.(undefined));
  useEffect(() => () => endHover(), []);

  function onKeyDown(event: KeyboardEvent): void {
    if (!onSelect || event.target !== event.currentTarget || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter' && position !== -1) onActivate?.(rows[position]);
    const page = Math.max(1, Math.floor((scroller.current?.clientHeight ?? 0) / ROW_HEIGHT) - 2);
    const all = rows.length;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: all, Home: -all }[
      event.key
    ];
    if (step === undefined || all === 0) return;
    event.preventDefault();
    onSelect(rows[Math.max(0, Math.min(all - 1, position + step))]);
  }

  const above = (items[0]?.index ?? 0) * ROW_HEIGHT;
  const below = (rows.length - items.length) * ROW_HEIGHT - above;
  return (
    <div ref={scroller} className="scroll data-table">
      <div style={{ paddingBottom: below, minWidth: props.minWidth }}>
        <table
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA allows a table to be a grid
          role="grid"
          tabIndex={0}
          aria-label={props.label}
          aria-rowcount={rows.length + 1}
          aria-activedescendant={items.some(({ index }) => index === position) ? id + position : undefined}
          onKeyDown={onKeyDown}
          onPointerLeave={() => onHover?.(undefined)}
        >
          <TableHead columns={columns} sort={sort} onSort={setSort} />
          <tbody style={{ '--above': `${above}px` } as object}>
            {items.map(({ index }) => (
              <tr
                key={rowKey(rows[index])}
                id={id + index}
                className={props.rowClass?.(rows[index])}
                data-stripe={index % 2 === 1 || undefined}
                aria-rowindex={index + 2}
                aria-selected={onSelect && index === position}
                onClick={() => onSelect?.(rows[index])}
                onDoubleClick={() => onActivate?.(rows[index])}
                onPointerEnter={() => onHover?.(rows[index])}
              >
                {columns.map(({ label, numeric, cell }) => (
                  <td key={label} className={numeric ? 'numeric' : undefined}>
                    {cell(rows[index])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
