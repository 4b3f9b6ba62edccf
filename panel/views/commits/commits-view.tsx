import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { countOf } from '../../../src/analysis/format.ts';
import type { Session } from '../../../src/session/model.ts';
import { DetailsPane } from '../../details/details-pane.tsx';
import type { Chart } from '../../flame/chart.ts';
import { FlameChart } from '../../flame/flame-chart.tsx';
import { ZoomButtons } from '../../flame/zoom-buttons.tsx';
import { useShownCommits } from '../../store/commits.ts';
import { useCurrent, useSession } from '../../store/current.ts';
import { type Selection, useView } from '../../store/view.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { SplitPane } from '../../ui/split-pane.tsx';
import { CommitBar, useRanked } from './commit-bar.tsx';
import { commitGraph } from './commit-graph.ts';
import { RankedList } from './ranked-list.tsx';
import './commits-view.css';

function NoCommits(): ReactNode {
  const session = useSession();
  const live = useCurrent((current) => current.live);
  if (session.commits.length > 0) {
    const showAll = (): void => useView.setState({ range: undefined, filter: { minDuration: 0 } });
    return (
      <EmptyState
        title="No commit is in the range and passes the filter"
        actions={
          <button type="button" className="button" onClick={showAll}>
            Show {countOf(session.commits.length, 'commit')}
          </button>
        }
      >
        Widen the range in the overview, or loosen the filter.
      </EmptyState>
    );
  }
  if (session.profilerCalls.length > 0) {
    return (
      <EmptyState title="This recording holds samples, not commits">
        Their figures are in Profilers.
      </EmptyState>
    );
  }
  return (
    <EmptyState
      title={live ? 'React has not committed yet' : 'React committed nothing during this recording'}
    >
      {live ? 'Use the page, and its commits will appear here.' : 'Record again, and use the page meanwhile.'}
    </EmptyState>
  );
}

interface FlameProps {
  index: number;
  chart: Chart | undefined;
  onChart(chart: Chart | undefined): void;
}

function CommitFlame({ index, chart, onChart }: FlameProps): ReactNode {
  const session = useSession();
  const content = useMemo(() => commitGraph(session, index), [session, index]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each commit starts zoomed out
  useEffect(() => chart?.moveTo(undefined), [chart, index]);
  return <FlameChart label="Flame graph of the commit" content={content} onChart={onChart} />;
}

function isPartOf(session: Session, selection: Selection | undefined, commit: number): boolean {
  if (selection?.kind === 'render') return session.renders.commit[selection.index] === commit;
  return selection?.kind === 'profiler-call' && session.profilerCalls[selection.index].commit === commit;
}

export function CommitsView(): ReactNode {
  const session = useSession();
  const commits = useShownCommits();
  const chosen = useView((view) => view.commit);
  const selection = useView((view) => view.selection);
  const ranked = useRanked();
  const [chart, setChart] = useState<Chart>();
  if (commits.length === 0) return <NoCommits />;
  const position = Math.max(0, commits.indexOf(chosen));
  const index = commits[position];
  const { renderCount, unmountStart, unmountEnd } = session.commits[index];
  const subject = isPartOf(session, selection, index) ? selection : ({ kind: 'commit', index } as const);
  return (
    <SplitPane sideLabel="Details" percent={27} side={<DetailsPane subject={subject} />}>
      <CommitBar commits={commits} position={position}>
        {chart && <ZoomButtons chart={chart} />}
      </CommitBar>
      {renderCount === 0 ? (
        <EmptyState title="No component rendered in this commit">
          {unmountEnd > unmountStart
            ? `It only removed ${countOf(unmountEnd - unmountStart, 'component')}.`
            : 'React found nothing to change, or changed only what is not a component.'}{' '}
          Step on to the next.
        </EmptyState>
      ) : ranked ? (
        <RankedList index={index} />
      ) : (
        <CommitFlame index={index} chart={chart} onChart={setChart} />
      )}
    </SplitPane>
  );
}
