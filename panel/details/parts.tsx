import { createContext, type ReactNode, useContext, useState } from 'react';
import { formatCount, formatDuration } from '../../src/analysis/format.ts';
import { codesOf } from '../flame/box.ts';
import type { Chart } from '../flame/chart.ts';
import { zeroNote } from '../flame/describe.ts';
import { outlineRender } from '../flame/hover.ts';
import { slowNote } from '../flame/looks.ts';
import { findBox } from '../flame/navigate.ts';
import { clockStep } from '../flame/place-renders.ts';
import { boundsOf } from '../overview/extent.ts';
import { applyRange } from '../overview/use-brush.ts';
import { useSession } from '../store/current.ts';
import { type Selection, select, useView } from '../store/view.ts';
import { Badge } from '../ui/badge.tsx';

const FIRST_SHOWN = 6;
const MORE_SHOWN = 50;
/** Browsers give a cross-origin isolated page a clock at least this fine. */
const ISOLATED_CLOCK_STEP = 0.05;

/** The Timeline's chart, while the details stand beside it. */
export const TimelineChart = createContext<Chart | undefined>(undefined);

export function Heading({ children, time }: { children: ReactNode; time?: number | null }): ReactNode {
  return (
    <header>
      <h2>{children}</h2>
      {time !== undefined && <strong>{formatDuration(time)}</strong>}
    </header>
  );
}

export function SlowBadge({ code }: { code: number }): ReactNode {
  const note = slowNote(useSession(), code);
  return note && <Badge tone="danger">{note}</Badge>;
}

/** Narrows every view to a stretch of time, such as one keystroke. */
export function RangeLink({ start, duration }: { start: number; duration: number }): ReactNode {
  const bounds = boundsOf(useSession());
  return (
    <button
      type="button"
      className="link"
      title="Show only this stretch of time in every view"
      onClick={() => applyRange({ start, end: start + duration }, bounds)}
    >
      Use as the range
    </button>
  );
}

/** Explains a time of 0 and, where the clock is coarse, how to sharpen it. */
export function ZeroNote({ source }: { source: number }): ReactNode {
  const session = useSession();
  return (
    <p className="muted">
      {zeroNote(session, source)}
      {clockStep(session, source) > ISOLATED_CLOCK_STEP &&
        ' A page served cross-origin isolated (COOP and COEP headers) gets a finer clock.'}
    </p>
  );
}

/** Names and values. A value that is undefined or false leaves its line out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl>
      {Object.entries(facts).map(
        ([name, value]) =>
          value !== undefined &&
          value !== false && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

interface LinkProps {
  to: Selection;
  /** Also zooms the Timeline to it. */
  zoom?: boolean;
  children: ReactNode;
}

/** Selects something, in the Timeline if the Commits view has no place for it. */
export function SelectLink({ to, zoom, children }: LinkProps): ReactNode {
  const session = useSession();
  const chart = useContext(TimelineChart);
  const outline = (row?: number): void => {
    if (to.kind === 'render') outlineRender(session, row);
  };

  function follow({ currentTarget }: { currentTarget: HTMLElement }): void {
    outline();
    // The link is about to go, and the keyboard's focus would go with it.
    currentTarget.closest<HTMLElement>('.details')?.focus();
    select(session, to);
    if (!['render', 'commit', 'profiler-call'].includes(to.kind)) useView.setState({ tab: 'Timeline' });
    const box = zoom && chart && findBox(chart.content.layout, codesOf(to));
    if (box) chart.fit(box);
  }

  return (
    <button
      type="button"
      className="link"
      onClick={follow}
      onPointerEnter={() => outline(to.index)}
      onPointerLeave={() => outline()}
    >
      {children}
    </button>
  );
}

interface ListProps<Item> {
  title: string;
  items: readonly Item[];
  /** What to show of an item, and a figure for the right edge. */
  line(item: Item): [ReactNode, ReactNode?];
}

/** A titled list that starts short. An empty one is left out. */
export function List<Item>({ title, items, line }: ListProps<Item>): ReactNode {
  const [shown, setShown] = useState(FIRST_SHOWN);
  if (items.length === 0) return null;
  return (
    <div>
      <h3>{title}</h3>
      <ul aria-label={title}>
        {items.slice(0, shown).map((item, position) => {
          const [label, figure] = line(item);
          return (
            // biome-ignore lint/suspicious/noArrayIndexKey: the lines hold no state
            <li key={position}>
              <div>{label}</div>
              {figure !== undefined && <span className="figure">{figure}</span>}
            </li>
          );
        })}
      </ul>
      {items.length > shown && (
        <button type="button" className="link" onClick={() => setShown(shown + MORE_SHOWN)}>
          {formatCount(items.length - shown)} more…
        </button>
      )}
    </div>
  );
}
