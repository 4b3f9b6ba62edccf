import type { ComponentType, ReactNode } from 'react';
import type { Chart } from '../flame/chart.ts';
import type { Selection } from '../store/view.ts';
import { CommitDetails } from './commit-details.tsx';
import { ComponentDetails } from './component-details.tsx';
import { FrameDetails, HandlerDetails, InteractionDetails } from './interaction-details.tsx';
import { TimelineChart } from './parts.tsx';
import { ProfilerCallDetails } from './profiler-call-details.tsx';
import { RangeSummary } from './range-summary.tsx';
import { RenderDetails } from './render-details.tsx';
import { TimingDetails } from './timing-details.tsx';
import './details-pane.css';

const DETAILS: Record<Selection['kind'], ComponentType<{ index: number }>> = {
  render: RenderDetails,
  component: ComponentDetails,
  commit: CommitDetails,
  'profiler-call': ProfilerCallDetails,
  interaction: InteractionDetails,
  'handler-call': HandlerDetails,
  frame: FrameDetails,
  timing: TimingDetails,
};

interface Props {
  /** With none, the pane sums up the brushed range. */
  subject: Selection | undefined;
  /** The Timeline's chart, for links to zoom. */
  chart?: Chart;
}

export function DetailsPane({ subject, chart }: Props): ReactNode {
  const Details = subject && DETAILS[subject.kind];
  return (
    <TimelineChart value={chart}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className="details scroll" tabIndex={0}>
        {Details ? <Details key={subject.index} index={subject.index} /> : <RangeSummary />}
      </div>
    </TimelineChart>
  );
}
