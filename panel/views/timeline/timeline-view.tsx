import { Crop } from 'lucide-react';
import { type ReactNode, useMemo, useState, useSyncExternalStore } from 'react';
import { DetailsPane } from '../../details/details-pane.tsx';
import type { Chart, ChartContent } from '../../flame/chart.ts';
import { FlameChart } from '../../flame/flame-chart.tsx';
import { type Lane, layOut } from '../../flame/layout.ts';
import { ZoomButtons } from '../../flame/zoom-buttons.tsx';
import { boundsOf, landmarksOf } from '../../overview/extent.ts';
import { applyRange } from '../../overview/use-brush.ts';
import { useCurrent, useSession } from '../../store/current.ts';
import { useSettings } from '../../store/settings.ts';
import { useView } from '../../store/view.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { SplitPane } from '../../ui/split-pane.tsx';
import { ToolButton } from '../../ui/tool-button.tsx';
import { LaneTitles } from './lane-titles.tsx';
import { useLanes } from './use-lanes.ts';
import { useFindSelection, useSharedZoom } from './use-position.ts';
import './timeline-view.css';

/** In a lower panel the short lanes would fill the view, and leave none of it to the flame. */
const ROOMY_HEIGHT = 600;
const TALL_LANE = 16;

/** Puts lanes of many rows where they push no short one out of sight. */
function tallLast(lanes: Lane[]): Lane[] {
  const isTall = ({ rows }: Lane): number => Number(rows.length > TALL_LANE);
  return lanes.toSorted((a, b) => isTall(a) - isTall(b));
}

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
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
  const roomy = useSyncExternalStore(onResize, () => innerHeight >= ROOMY_HEIGHT);
  const content = useMemo(
    (): ChartContent => ({
      layout: layOut(roomy ? tallLast(lanes) : lanes, collapsed),
      bounds: boundsOf(session),
      focus: range,
      origin: session.start,
      landmarks: landmarksOf(session),
    }),
    [session, lanes, roomy, collapsed, range],
  );
  useSharedZoom(session, chart);
  useFindSelection(chart, lanes, content);
  return (
    <FlameChart label="Timeline chart" content={content} onChart={onChart}>
      <LaneTitles bands={content.layout.bands}>
        <ZoomButtons chart={chart} />
        <ToolButton
          icon={Crop}
          label="Use what is in view as the range"
          onClick={() => chart && applyRange(chart.view, content.bounds)}
        />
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
