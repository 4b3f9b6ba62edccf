import { type ReactNode, useEffect, useRef } from 'react';
import type { TooltipContentProps } from 'recharts';
import { InOwnTask } from '../ui/in-own-task.tsx';
import { type Size, useSize } from '../ui/use-size.ts';
import './chart.css';

/** More marks than this cannot be told apart, and recharts would block the panel to draw them. */
export const MAX_MARKS = 120;

export const MARGIN = { top: 8, right: 20, bottom: 0, left: 0 };

/** For a `ReferenceLine`. */
export const LIMIT_LINE = {
  stroke: 'var(--danger)',
  strokeDasharray: '5 3',
};

/** What every mark of a chart carries. */
export interface Mark {
  /** The lines of its tooltip, headline first. */
  describe(): string[];
  /** Goes to where it came from. */
  open(): void;
}

type TipContent = (props: TooltipContentProps) => ReactNode;

function Tip({ mark, onShown }: { mark: Mark; onShown(mark: Mark | undefined): void }): ReactNode {
  useEffect(() => {
    onShown(mark);
    return () => onShown(undefined);
  });
  const [headline, ...lines] = mark.describe();
  return (
    <div className="popover chart-tip" role="status">
      <strong>{headline}</strong>
      {lines.map((line) => (
        <div key={line}>{line}</div>
      ))}
    </div>
  );
}

interface Props {
  marks: readonly Mark[];
  /** Returns the chart, with `tip` as its tooltip's content. */
  children(tip: TipContent, size: Size): ReactNode;
}

/** Sizes a chart, and opens the mark whose tooltip shows on a click or on Enter. */
export function ChartFrame({ marks, children }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const shown = useRef<Mark>(undefined);
  const onShown = (mark: Mark | undefined): void => {
    shown.current = mark;
  };
  const tip: TipContent = ({ active, activeIndex }) => {
    const mark = active && activeIndex != null ? marks[Number(activeIndex)] : undefined;
    return mark && <Tip mark={mark} onShown={onShown} />;
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the events bubble from the chart, which has a role
    <div
      ref={frame}
      className="chart"
      onClick={() => shown.current?.open()}
      onKeyDown={({ key }) => key === 'Enter' && shown.current?.open()}
    >
      <div>{size && <InOwnTask>{children(tip, size)}</InOwnTask>}</div>
    </div>
  );
}
