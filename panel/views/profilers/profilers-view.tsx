import type { ReactNode } from 'react';
import type { Session } from '../../../src/session/model.ts';
import { useOrigin } from '../../recordings/library.ts';
import { useSession } from '../../store/current.ts';
import { useEnvironment } from '../../store/environment.ts';
import { useSearch } from '../../store/search.ts';
import { useRange, useView } from '../../store/view.ts';
import { SelectorForm } from '../../toolbar/selector-form.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { EmptyRange } from '../../ui/empty-range.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Popover } from '../../ui/popover.tsx';
import { SplitPane } from '../../ui/split-pane.tsx';
import { useNarrow } from '../../ui/use-narrow.ts';
import { COLUMNS } from './columns.tsx';
import { seriesOf } from './series.ts';
import { SeriesCharts } from './series-charts.tsx';
import './profilers.css';

const EXAMPLE = <code>{'<Profiler id="Cart" onRender={() => {}}>…</Profiler>'}</code>;

function NoSeries({ session }: { session: Session }): ReactNode {
  return session.roots.some(({ times }) => times === 'none') ? (
    <EmptyState title="This build of React has no timers">
      Use React’s development or profiling build, or turn on “Time components on production builds” in
      Settings, and record again.
    </EmptyState>
  ) : (
    <EmptyState title="No Profiler rendered">
      To chart a part of your app, wrap it in {EXAMPLE} from React.
    </EmptyState>
  );
}

function RootsNote({ session }: { session: Session }): ReactNode {
  if (useOrigin() === 'react-devtools') {
    return (
      <p className="table-note muted">React DevTools exports no Profiler ids, so each root is charted.</p>
    );
  }
  return (
    <p className="table-note muted">
      {session.profilerIds.length > 0 ? 'No Profiler rendered' : 'No Profiler was found'}, so each root is
      charted. To chart a part of your app, wrap it in {EXAMPLE} from React.
    </p>
  );
}

function SelectorButton(): ReactNode {
  const trigger = (
    <button type="button" className="link">
      Measure time to paint for a CSS selector…
    </button>
  );
  return (
    <div className="table-note">
      <Popover trigger={trigger} label="Time to paint" align="start">
        <SelectorForm />
      </Popover>
    </div>
  );
}

export function ProfilersView(): ReactNode {
  const session = useSession();
  const range = useRange();
  const search = useSearch();
  const narrow = useNarrow();
  const inDevtools = useEnvironment(({ page }) => page !== undefined);
  const origin = useOrigin();
  const chosen = useView((view) => view.series);
  const all = seriesOf(session, range);
  if (all.length === 0) return range ? <EmptyRange /> : <NoSeries session={session} />;

  const shown = all.find(({ key }) => key === chosen) ?? all[0];
  return (
    <SplitPane
      side={<SeriesCharts all={all} selected={shown} />}
      sideLabel="Charts"
      percent={narrow ? 66 : 50}
    >
      <DataTable
        label="Profilers"
        columns={COLUMNS}
        rows={all}
        rowKey={({ key }) => key}
        selected={shown.key}
        onSelect={({ key }) => useView.setState({ series: key })}
        rowClass={({ name }) => (search && !search.matches(name) ? 'unmatched' : undefined)}
        minWidth={500}
      />
      {all[0].kind === 'root' && <RootsNote session={session} />}
      {inDevtools && !origin && <SelectorButton />}
    </SplitPane>
  );
}
