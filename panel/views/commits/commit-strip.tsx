import { type KeyboardEvent, type PointerEvent, type ReactNode, useCallback, useRef } from 'react';
import type { Session } from '../../../src/session/model.ts';
import { commitLabel } from '../../details/labels.ts';
import type { Surface } from '../../flame/surface.ts';
import { showTooltip } from '../../flame/tooltip.ts';
import { useSurface } from '../../flame/use-surface.ts';
import { Bars, commitMatches, commitWeight, hasTimes } from '../../overview/bars.ts';
import { useSession } from '../../store/current.ts';
import { useSearch } from '../../store/search.ts';

const WIDEST_BAR = 14;
const THINNEST_BAR = 2;

interface Props {
  commits: readonly number[];
  /** Into `commits`. */
  position: number;
  onChoose(position: number): void;
}

function columnsFor(count: number, width: number): { columns: number; pitch: number } {
  const columns = Math.max(1, Math.min(count, Math.floor(width / THINNEST_BAR)));
  return { columns, pitch: Math.min(WIDEST_BAR, width / columns) };
}

/** The position of the costliest of the commits from `first` up to but without `end`. */
export function costliestAmong(
  session: Session,
  commits: readonly number[],
  first: number,
  end: number,
): number {
  const timed = hasTimes(session);
  let best = { position: first, weight: 0 };
  for (let position = first; position < end; position++) {
    const weight = commitWeight(session, session.commits[commits[position]], timed);
    if (weight > best.weight) best = { position, weight };
  }
  return best.position;
}

/** A bar for each commit, to click, drag along or step through. Where commits share a bar, it is the costliest's. */
export function CommitStrip({ commits, position, onChoose }: Props): ReactNode {
  const session = useSession();
  const search = useSearch();
  const tooltip = useRef<HTMLDivElement>(null);
  const count = commits.length;
  const canvas = useSurface(
    useCallback(
      (surface: Surface) => {
        const { columns, pitch } = columnsFor(commits.length, surface.width);
        const timed = hasTimes(session);
        const bars = new Bars(columns, timed);
        for (let at = 0; at < commits.length; at++) {
          const commit = session.commits[commits[at]];
          const column = Math.floor((at * columns) / commits.length);
          bars.add(column, commitWeight(session, commit, timed), commitMatches(session, commit, search));
        }
        bars.paint(surface, pitch, 2, surface.height - 2);
      },
      [session, commits, search],
    ),
  );

  function point(event: PointerEvent): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const { columns, pitch } = columnsFor(count, width);
    const column = Math.max(0, Math.min(columns - 1, Math.floor((event.clientX - left) / pitch)));
    const firstIn = (each: number): number => Math.ceil((each * count) / columns);
    const pointed = costliestAmong(session, commits, firstIn(column), firstIn(column + 1));
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (event.currentTarget.hasPointerCapture(event.pointerId) && pointed !== position) onChoose(pointed);
    const lines = [commitLabel(session, commits[pointed])];
    if (tooltip.current) showTooltip(tooltip.current, { lines, x: event.clientX, y: event.clientY });
  }

  function step(event: KeyboardEvent): void {
    const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 };
    const by = { ...steps, Home: -count, End: count }[event.key];
    if (by === undefined || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onChoose(Math.max(0, Math.min(count - 1, position + by)));
  }

  const pitch = `min(${WIDEST_BAR}px, 100% / ${count})`;
  return (
    <div
      role="slider"
      tabIndex={0}
      className="commit-strip"
      aria-label="Commit"
      aria-valuemin={1}
      aria-valuemax={count}
      aria-valuenow={position + 1}
      aria-valuetext={commitLabel(session, commits[position])}
      onPointerDown={point}
      onPointerMove={point}
      onPointerLeave={() => tooltip.current && showTooltip(tooltip.current, undefined)}
      onKeyDown={step}
    >
      <canvas ref={canvas} />
      <div
        className="commit-cursor"
        style={{ left: `calc(${pitch} * ${position} - 2px)`, width: `calc(${pitch} + 3px)` }}
      />
      <div ref={tooltip} className="chart-tooltip" hidden />
    </div>
  );
}
