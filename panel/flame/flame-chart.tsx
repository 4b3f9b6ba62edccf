import { type ReactNode, useEffect, useId } from 'react';
import type { Chart, ChartContent } from './chart.ts';
import { RULER_HEIGHT } from './layout.ts';
import { useChart } from './use-chart.ts';
import './flame-chart.css';

/** Keeps the last row clear of the bottom edge. */
const END_PADDING = 6;

interface Props {
  label: string;
  content: ChartContent;
  /** Gets the running chart, and undefined once it has gone. */
  onChart(chart: Chart | undefined): void;
  /** A column on the left that scrolls with the lanes. */
  children?: ReactNode;
}

/** The canvas stays in view, and as large as the view, while a spacer gives the scrollbar its length. */
export function FlameChart({ label, content, onChart, children }: Props): ReactNode {
  const { chart, canvas, scroller, tooltip, announcer } = useChart(content);
  const help = useId();
  useEffect(() => {
    onChart(chart);
    return () => onChart(undefined);
  }, [chart, onChart]);
  return (
    <div className="flame-chart">
      <div ref={scroller} className="flame-scroller">
        <div className="flame-lanes" style={{ height: RULER_HEIGHT + content.layout.height + END_PADDING }}>
          {children}
          {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: lets a screen reader pass keys on */}
          <canvas ref={canvas} role="application" tabIndex={0} aria-label={label} aria-describedby={help} />
        </div>
      </div>
      <div ref={tooltip} className="chart-tooltip" role="tooltip" hidden />
      <div ref={announcer} className="visually-hidden" aria-live="polite" />
      <div id={help} hidden>
        Arrow keys move the selection and Enter zooms to it. W and S zoom, A and D pan, 0 resets. N goes to
        the next search match.
      </div>
    </div>
  );
}
