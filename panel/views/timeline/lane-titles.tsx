import { ArrowDown, ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { countOf } from '../../../src/analysis/format.ts';
import { type Band, ROW_HEIGHT, RULER_HEIGHT } from '../../flame/layout.ts';
import { changeSettings, useSettings } from '../../store/settings.ts';

const INDENT = 7;
const DEEPEST_INDENT = 4;

export function toggleLane(id: string): void {
  const { collapsedLanes } = useSettings.getState();
  const others = collapsedLanes.filter((each) => each !== id);
  changeSettings({ collapsedLanes: others.length < collapsedLanes.length ? others : [...others, id] });
}

/** Tells of lanes that lie below a deep flame, out of sight, and leads to the next of them. */
function LanesBelow({ bands }: { bands: readonly Band[] }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(0);
  const scrollerOf = (): Element | null | undefined => holder.current?.closest('.flame-scroller');
  const lanes = bands.filter(({ member }) => !member);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the lanes follow from the bands
  useEffect(() => {
    const scroller = scrollerOf();
    if (!scroller) return;
    const measure = (): void => {
      const lowest = scroller.scrollTop + scroller.clientHeight - RULER_HEIGHT - ROW_HEIGHT;
      setCount(lanes.filter(({ top }) => top > lowest).length);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    scroller.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', measure);
    };
  }, [bands]);
  const below = count > 0 ? lanes.slice(-count) : [];
  const goDown = (): void => {
    const scroller = scrollerOf();
    scroller?.scrollTo({ top: below[0].top });
    // This button may now go, and the keyboard's focus would go with it.
    const titles = scroller?.querySelectorAll<HTMLElement>('[aria-expanded]');
    titles?.[lanes.length - below.length]?.focus({ preventScroll: true });
  };
  return (
    <div ref={holder} className="lanes-below">
      {below.length > 0 && (
        <button type="button" title={below.map(({ lane }) => lane.title).join(', ')} onClick={goDown}>
          <ArrowDown aria-hidden />
          {countOf(below.length, 'more lane')}
        </button>
      )}
    </div>
  );
}

/** The column of lane names, each beside its band of the canvas. */
export function LaneTitles({ bands, children }: { bands: readonly Band[]; children: ReactNode }): ReactNode {
  return (
    <div className="lane-titles">
      <div className="lane-tools">{children}</div>
      <ul aria-label="Lanes">
        {bands.map(({ lane: { id, title, depth = 0 }, height, collapsed, member }) =>
          member ? (
            <li
              key={`member ${id}`}
              className="member truncate"
              title={title}
              style={{ height, textIndent: INDENT * Math.min(depth, DEEPEST_INDENT) }}
            >
              {title}
            </li>
          ) : (
            <li key={`lane ${id}`} style={{ height }}>
              <button type="button" aria-expanded={!collapsed} title={title} onClick={() => toggleLane(id)}>
                {collapsed ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
                <span className="truncate">{title}</span>
              </button>
            </li>
          ),
        )}
      </ul>
      <LanesBelow bands={bands} />
    </div>
  );
}
