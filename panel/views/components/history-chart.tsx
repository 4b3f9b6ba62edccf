import { memo, type ReactNode } from 'react';
import type { HistoryEntry } from '../../../src/analysis/component-detail.ts';
import { countOf, formatCount, formatDuration } from '../../../src/analysis/format.ts';
import type { Session } from '../../../src/session/model.ts';
import { BarsChart, formatMoment, type StackedBar } from '../../charts/bars-chart.tsx';
import { Legend } from '../../charts/legend.tsx';
import { reduceSeries } from '../../charts/reduce-series.ts';
import { revealCommit } from '../../store/commits.ts';

const MAX_BARS = 60;
const COLOUR = 'var(--series-update)';

interface Props {
  session: Session;
  history: HistoryEntry[];
}

/** One bar for each commit: self time, or renders where the clock saw none. */
export const HistoryChart = memo(function HistoryChart({ session, history }: Props): ReactNode {
  const timed = history.some(({ selfTime }) => selfTime);
  const height = (entry: HistoryEntry): number => (timed ? (entry.selfTime ?? 0) : entry.renders);
  const barOf = (entry: HistoryEntry): StackedBar => {
    const label = formatMoment(session, entry.time);
    return {
      label,
      parts: [height(entry)],
      describe: () => [
        `${countOf(entry.renders, 'render')} at ${label}`,
        `${formatDuration(entry.selfTime)}, ${countOf(entry.mounts, 'mount')}, ${formatCount(entry.avoidable)} avoidable`,
      ],
      open: () => revealCommit(session, entry.commit, { kind: 'render', index: entry.row }),
    };
  };
  const drawn = reduceSeries(history, MAX_BARS, { x: (_entry, position) => position, y: height });
  const measure = timed ? 'Self time' : 'Renders';
  return (
    <div className="history">
      <BarsChart
        label={`${measure} in each commit. Arrows move, Enter opens the commit.`}
        bars={drawn.map((position) => barOf(history[position]))}
        colours={[COLOUR]}
        formatValue={timed ? formatDuration : (count) => (Number.isInteger(count) ? formatCount(count) : '')}
      />
      <Legend
        items={[{ label: `${measure} in each commit`, colour: COLOUR }]}
        total={history.length}
        drawn={drawn.length}
      />
    </div>
  );
});
