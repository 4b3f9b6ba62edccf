import { type CSSProperties, type ReactNode, useCallback } from 'react';
import type { TimeRange } from '../../src/analysis/range.ts';
import type { Session } from '../../src/session/model.ts';
import type { Surface } from '../flame/surface.ts';
import { useSurface } from '../flame/use-surface.ts';
import { useCurrent, useSession } from '../store/current.ts';
import { useSearch } from '../store/search.ts';
import { useView } from '../store/view.ts';
import { boundsOf } from './extent.ts';
import { paintOverview } from './paint-overview.ts';
import { RangeHandle } from './range-handle.tsx';
import { useBrush } from './use-brush.ts';
import { useWindows, zoomedRange } from './windows.ts';
import './overview.css';

function over({ start, end }: TimeRange, bounds: TimeRange): CSSProperties {
  const percent = (time: number): string => `${(100 * time) / (bounds.end - bounds.start)}%`;
  return { left: percent(start - bounds.start), width: percent(end - start) };
}

/** Where the view on show is looking: the Timeline's zoom, or the commit in Commits. */
function Position({ session, bounds }: { session: Session; bounds: TimeRange }): ReactNode {
  const { tab, range, commit } = useView();
  const zoomed = useWindows(() => zoomedRange(session, range));
  const time = session.commits[commit]?.time;
  if (tab === 'Timeline' && zoomed) return <div className="overview-zoom" style={over(zoomed, bounds)} />;
  if (tab !== 'Commits' || time === undefined) return null;
  return <div className="overview-zoom" style={over({ start: time, end: time }, bounds)} />;
}

/** The whole recording at a glance. The range brushed on it drives every view. */
export function Overview(): ReactNode {
  const session = useSession();
  const revision = useCurrent((current) => current.revision);
  const search = useSearch();
  const filter = useView((view) => view.filter);
  const applied = useView((view) => view.range);
  const range = useWindows((windows) => windows.brushing) ?? applied;
  const bounds = boundsOf(session);
  const brush = useBrush(bounds);
  const canvas = useSurface(
    // biome-ignore lint/correctness/useExhaustiveDependencies: the session grows in place
    useCallback(
      (surface: Surface) => paintOverview(surface, session, search, filter),
      [session, revision, search, filter],
    ),
  );
  return (
    <section className="overview" aria-label="Overview" {...brush}>
      <canvas
        ref={canvas}
        title="Commits over time. Drag to choose a range for every view; double-click to clear it."
      />
      <Position session={session} bounds={bounds} />
      {range && <div className="overview-range" data-part="whole" style={over(range, bounds)} />}
      <RangeHandle edge="start" range={range ?? bounds} bounds={bounds} />
      <RangeHandle edge="end" range={range ?? bounds} bounds={bounds} />
    </section>
  );
}
