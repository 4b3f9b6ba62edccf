import { memo, type ReactNode } from 'react';
import { countOf, formatDuration } from '../../../src/analysis/format.ts';
import type { TimingSummary } from '../../../src/analysis/timings.ts';
import type { Session, Timing } from '../../../src/session/model.ts';
import { BarsChart, formatMoment, type StackedBar } from '../../charts/bars-chart.tsx';
import { MAX_MARKS } from '../../charts/chart-frame.tsx';
import { Legend, type LegendItem } from '../../charts/legend.tsx';
import { reduceSeries } from '../../charts/reduce-series.ts';
import { reveal } from '../../store/view.ts';

interface Part extends LegendItem {
  of(timing: Timing): number | undefined;
}

const SPLIT: Part[] = [
  { label: 'Script and waiting', colour: 'var(--series-nested)', of: ({ css }) => css?.script },
  { label: 'Style and layout', colour: 'var(--series-layout)', of: ({ css }) => css?.styleLayout },
  { label: 'Paint', colour: 'var(--series-mount)', of: ({ css }) => css?.paint },
];

/** What the known parts leave: all of a measure that was not split. */
function unsplit(timing: Timing): number | undefined {
  const rest = SPLIT.reduce((left, part) => left - (part.of(timing) ?? 0), timing.duration);
  return rest > 0.01 || rest === timing.duration ? rest : undefined;
}

function barOf(session: Session, timing: Timing, parts: Part[]): StackedBar {
  const { duration, css: { shared = 1, budget = Number.POSITIVE_INFINITY } = {} } = timing;
  const label = formatMoment(session, timing.start);
  const known = SPLIT.filter((part) => part.of(timing) !== undefined);
  return {
    label,
    parts: parts.map((part) => part.of(timing) ?? 0),
    describe: () => [
      `${formatDuration(duration)} at ${label}${duration > budget ? ', over budget' : ''}`,
      ...(shared > 1 ? [`The cost of a frame shared by ${countOf(shared, 'element')}`] : []),
      ...known.map((part) => `${part.label} ${formatDuration(part.of(timing))}`),
    ],
    open: () => reveal(session, { kind: 'timing', index: session.timings.indexOf(timing) }, 'Timeline'),
  };
}

interface Props {
  session: Session;
  timing: TimingSummary;
}

/** One bar for each measure, split into script, style and layout, and paint where the browser told. */
export const TimingChart = memo(function TimingChart({
  session,
  timing: { name, entries },
}: Props): ReactNode {
  const drawn = reduceSeries(entries, MAX_MARKS, {
    x: (_entry, position) => position,
    y: (entry) => entry.duration,
  }).map((position) => entries[position]);
  const occurs = (part: Part): boolean => drawn.some((entry) => part.of(entry) !== undefined);
  const rest = {
    label: SPLIT.some(occurs) ? 'Not split' : 'Duration',
    colour: 'var(--series-update)',
    of: unsplit,
  };
  const parts = [...SPLIT, rest].filter(occurs);
  const budget = entries.at(-1)?.css?.budget;
  const budgetItem: LegendItem = { label: 'Budget', colour: 'var(--danger)', shape: 'dashes' };
  return (
    <>
      <BarsChart
        label={`Measures of ${name}. Arrows move, Enter shows one in the Timeline.`}
        bars={drawn.map((entry) => barOf(session, entry, parts))}
        colours={parts.map(({ colour }) => colour)}
        formatValue={formatDuration}
        limit={budget}
      />
      <Legend
        items={budget === undefined ? parts : [...parts, budgetItem]}
        total={entries.length}
        drawn={drawn.length}
      />
    </>
  );
});
