import type { ReactNode } from 'react';
import { countOf, formatCount, formatDuration, formatPercent } from '../../../src/analysis/format.ts';
import type { ProfilerSummary } from '../../../src/analysis/profilers.ts';
import type { TimingSummary } from '../../../src/analysis/timings.ts';
import { useSession } from '../../store/current.ts';
import { changeSettings, useSettings } from '../../store/settings.ts';
import { useRange } from '../../store/view.ts';
import { Badge } from '../../ui/badge.tsx';
import { MillisecondsField } from '../../ui/milliseconds-field.tsx';
import { ProfilerChart } from './profiler-chart.tsx';
import { hasLatency, type Series } from './series.ts';
import { TimingChart } from './timing-chart.tsx';

function Fact({ label, title, children }: { label: string; title?: string; children: ReactNode }): ReactNode {
  return (
    <div title={title}>
      <dt className="muted">{label}</dt> <dd>{children}</dd>
    </div>
  );
}

function ProfilerPane({
  profiler,
  setsThreshold,
}: {
  profiler: ProfilerSummary;
  setsThreshold: boolean;
}): ReactNode {
  const session = useSession();
  const range = useRange();
  const threshold = useSettings((settings) => settings.slowRenderMs);
  const { id, calls, savedTime, savedPercent, latency, trend } = profiler;
  const over = calls.reduce(
    (sum, call) => sum + (call.actualDuration > threshold ? (call.weight ?? 1) : 0),
    0,
  );
  return (
    <>
      <div className="bar series-head">
        <h2 className="truncate">
          {id} {profiler.estimated && <Badge>estimate</Badge>}
        </h2>
        {setsThreshold && (
          <MillisecondsField
            label="Threshold"
            value={threshold}
            onChange={(slowRenderMs) => changeSettings({ slowRenderMs })}
          />
        )}
        <span className={over > 0 ? 'danger-text' : 'muted'}>
          {formatCount(over)} over{!setsThreshold && ` ${formatDuration(threshold)}`}
        </span>
      </div>
      <dl className="facts">
        {savedTime !== null && (
          <Fact label="Saved by memoisation" title="baseDuration − actualDuration, summed over updates">
            {formatDuration(savedTime)} ({formatPercent(savedPercent)})
          </Fact>
        )}
        <Fact
          label="commitTime − startTime"
          title="From the start of a render to its commit, pauses included"
        >
          {calls.every((call) => hasLatency(session, call))
            ? `mean ${formatDuration(latency.mean)}, max ${formatDuration(latency.max)}`
            : 'not recorded'}
        </Fact>
        {trend?.degrading && (
          <Fact label="Last five renders">
            mean {formatDuration(trend.recent)}, up from {formatDuration(trend.earlier)}
          </Fact>
        )}
      </dl>
      <ProfilerChart session={session} range={range} profiler={profiler} threshold={threshold} />
    </>
  );
}

function TimingPane({ timing }: { timing: TimingSummary }): ReactNode {
  const { name, entries } = timing;
  const css = entries.at(-1)?.css;
  const over = entries.filter((entry) => entry.duration > (entry.css?.budget ?? entry.duration)).length;
  const mostShared = entries.reduce((most, entry) => Math.max(most, entry.css?.shared ?? 1), 1);
  return (
    <>
      <div className="bar series-head">
        <h2 className="truncate">{name}</h2>
        {css?.budget !== undefined && (
          <span className={over > 0 ? 'danger-text' : 'muted'}>
            {formatCount(over)} over the budget of {formatDuration(css.budget)}
          </span>
        )}
      </div>
      <dl className="facts">
        {css ? (
          <Fact label="Measures">
            {css.endAt === 'paint' ? 'from match to paint' : 'from first match to last'}
          </Fact>
        ) : (
          <Fact label="Total">{formatDuration(timing.total)}</Fact>
        )}
        {mostShared > 1 && (
          <Fact label="Each bar is a whole frame,">shared by up to {countOf(mostShared, 'element')}</Fact>
        )}
      </dl>
      <TimingChart session={useSession()} timing={timing} />
    </>
  );
}

interface Props {
  series: Series;
  /** It is the selected one among several. */
  marked: boolean;
  /** All charts share the threshold, so only one has its field. */
  setsThreshold: boolean;
}

export function SeriesPane({ series, marked, setsThreshold }: Props): ReactNode {
  return (
    <div className="fill series-pane" data-marked={marked || undefined}>
      {series.profiler ? (
        <ProfilerPane profiler={series.profiler} setsThreshold={setsThreshold} />
      ) : (
        <TimingPane timing={series.timing} />
      )}
    </div>
  );
}
