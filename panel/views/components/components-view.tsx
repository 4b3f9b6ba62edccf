import { type ReactNode, useMemo } from 'react';
import { componentTotals } from '../../../src/analysis/components.ts';
import { NONE } from '../../../src/session/model.ts';
import { useOrigin } from '../../recordings/library.ts';
import { useSession } from '../../store/current.ts';
import { clearOutline, openSource, outlineComponent } from '../../store/page-actions.ts';
import { useSearch } from '../../store/search.ts';
import { select, selectedType, useRange, useView } from '../../store/view.ts';
import { DataTable } from '../../ui/data-table.tsx';
import { EmptyRange } from '../../ui/empty-range.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { InOwnTask } from '../../ui/in-own-task.tsx';
import { SplitPane } from '../../ui/split-pane.tsx';
import { useNarrow } from '../../ui/use-narrow.ts';
import { columnsOf } from './columns.tsx';
import { ComponentPane } from './component-pane.tsx';

function NoMatch({ query }: { query: string }): ReactNode {
  const action = (
    <button type="button" className="button" onClick={() => useView.setState({ search: '' })}>
      Show all components
    </button>
  );
  return (
    <EmptyState title={`No component matches “${query}”`} actions={action}>
      The search looks at the names of the components that rendered.
    </EmptyState>
  );
}

export function ComponentsView(): ReactNode {
  const session = useSession();
  const range = useRange();
  const search = useSearch();
  const narrow = useNarrow();
  const comparesProps = useOrigin() !== 'react-devtools';
  const selected = useView(({ selection }) => selectedType(session, selection));
  const all = componentTotals(session, range);
  const rows = useMemo(() => (search ? all.filter(({ type }) => search.types[type]) : all), [all, search]);
  const longest = all[0]?.selfTime ?? 0;
  const columns = useMemo(
    () => columnsOf(session, longest, narrow, comparesProps),
    [session, longest, narrow, comparesProps],
  );

  if (all.length === 0 && range) return <EmptyRange />;
  if (all.length === 0) {
    return (
      <EmptyState title="This recording holds no component renders">
        Timings and the monitor’s samples are in Profilers. To see components, record while the app renders.
      </EmptyState>
    );
  }
  if (search && rows.length === 0) return <NoMatch query={search.query} />;

  const side = selected !== NONE && (
    <InOwnTask>
      <ComponentPane key={selected} type={selected} />
    </InOwnTask>
  );
  return (
    <SplitPane side={side} sideLabel="Component details" percent={narrow ? 55 : 42}>
      <DataTable
        label="Components"
        columns={columns}
        rows={rows}
        rowKey={({ type }) => type}
        initialSort={{ column: all[0].selfTime === null ? 'Renders' : 'Self ms', descending: true }}
        selected={selected}
        onSelect={({ type }) => select(session, { kind: 'component', index: type })}
        onActivate={({ type }) => openSource(session, type)}
        onHover={(row) => (row ? outlineComponent(session, row.type) : clearOutline())}
        minWidth={520}
      />
    </SplitPane>
  );
}
