import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Session } from '../../../src/session/model.ts';
import { DetailsPane } from '../../details/details-pane.tsx';
import type { Chart, ChartContent } from '../../flame/chart.ts';
import { FlameChart } from '../../flame/flame-chart.tsx';
import { type Lane, layOut } from '../../flame/layout.ts';
import { ZoomButtons } from '../../flame/zoom-buttons.tsx';
import { boundsOf, landmarksOf } from '../../overview/extent.ts';
import { useWindows, zoomedRange } from '../../overview/windows.ts';
import { useCurrent, useSession } from '../../store/current.ts';
import { useSettings } from '../../store/settings.ts';
import { useView } from '../../store/view.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { SplitPane } from '../../ui/split-pane.tsx';
import { LaneTitles } from './lane-titles.tsx';
import { useLanes } from './use-lanes.ts';
import './timeline-view.css';

/** Tells the overview where the chart is zoomed to, and comes back there after a visit to another view. */
function useSharedZoom(session: Session, chart: Chart | undefined): void {
  const range = useView((view) => view.range);
  useEffect(() => {
    if (!chart) return;
    chart.moveTo(zoomedRange(session, range));
    chart.onZoom = (view) =>
      useWindows.setState({ zoomed: view && { session: new WeakRef(session), range, view } });
    if (chart.emphasis.selected && !range) chart.reveal(chart.emphasis.selected);
    return useWindows.subscribe((now, before) => {
      if (now.brushing && now.brushing !== before.brushing) chart.moveTo(now.brushing);
    });
  }, [chart, session, range]);
}

function Timeline({
  lanes,
  onChart,
  chart,
}: {
  lanes: Lane[];
  chart?: Chart;
  onChart(chart?: Chart): void;
}): ReactNode {
  const session = useSession();
  const range = useView((view) => view.range);
  const collapsed = useSettings((settings) => settings.collapsedLanes);
  const content = useMemo(
    (): ChartContent => ({
      layout: layOut(lanes, collapsed),
      bounds: boundsOf(session),
      focus: range,
      origin: session.start,
      landmarks: landmarksOf(session),
    }),
    [session, lanes, collapsed, range],
  );
  useSharedZoom(session, chart);
  return (
    <FlameChart label="Timeline chart" content={content} onChart={onChart}>
      <LaneTitles bands={content.layout.bands}>
        <ZoomButtons chart={chart} />
      </LaneTitles>
    </FlameChart>
  );
}

export function TimelineView(): ReactNode {
  const session = useSession();
  const live = useCurrent((current) => current.live);
  const selection = useView((view) => view.selection);
  const laidOut = useLanes(session);
  const [chart, setChart] = useState<Chart>();
  if (!laidOut)
    return <EmptyState title="Laying out the timeline…">This recording is a large one.</EmptyState>;
  if (laidOut.lanes.length === 0) {
    return live ? (
      <EmptyState title="Nothing has happened yet">
        Use the page, and its renders will appear here.
      </EmptyState>
    ) : (
      <EmptyState title="Nothing happened during this recording">
        Record again and use the page meanwhile, or reload while recording to catch the first mount.
      </EmptyState>
    );
  }
  return (
    <SplitPane sideLabel="Details" percent={27} side={<DetailsPane subject={selection} chart={chart} />}>
      <Timeline lanes={laidOut.lanes} chart={chart} onChart={setChart} />
      {laidOut.lacksStarts && (
        <p className="timeline-note">
          Commits are at their real times. Their components have no start times, so are drawn side by side.
        </p>
      )}
    </SplitPane>
  );
}
