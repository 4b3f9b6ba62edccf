import { memo, type ReactNode } from 'react';
import { type DotItemDotProps, Line, LineChart, ReferenceLine, Tooltip, XAxis } from 'recharts';
import { formatDuration } from '../../../src/analysis/format.ts';
import { type ProfilerSummary, profilerCallTime } from '../../../src/analysis/profilers.ts';
import type { TimeRange } from '../../../src/analysis/range.ts';
import { NONE, type ProfilerCall, type Session } from '../../../src/session/model.ts';
import { AXIS, tickOf, ValueAxis } from '../../charts/axes.tsx';
import { ChartFrame, LIMIT_LINE, MARGIN, MAX_MARKS, type Mark } from '../../charts/chart-frame.tsx';
import { Legend, type LegendItem, SHAPES } from '../../charts/legend.tsx';
import { reduceSeries } from '../../charts/reduce-series.ts';
import { ticksOf } from '../../flame/ruler.ts';
import { scaleOf, timeAt } from '../../flame/viewport.ts';
import { boundsOf } from '../../overview/extent.ts';
import { revealCommit } from '../../store/commits.ts';
import { reveal } from '../../store/view.ts';
import { hasLatency } from './series.ts';

/** Sets how many ticks the time axis has. */
const NOMINAL_WIDTH = 600;

const PHASES: Record<ProfilerCall['phase'], Required<LegendItem>> = {
  mount: { label: 'Mount', colour: 'var(--series-mount)', shape: 'square' },
  update: { label: 'Update', colour: 'var(--series-update)', shape: 'circle' },
  'nested-update': { label: 'Nested update', colour: 'var(--series-nested)', shape: 'triangle' },
};

interface Point extends Mark {
  time: number;
  actual: number;
  /** Null where a root's base time is not known. */
  base: number | null;
  phase: ProfilerCall['phase'];
}

function openCall(session: Session, call: ProfilerCall): void {
  const index = session.profilerCalls.indexOf(call);
  if (call.commit === NONE) reveal(session, { kind: 'profiler-call', index }, 'Timeline');
  // A root's calls are made up from its commits, so they are in no table.
  else revealCommit(session, call.commit, index === NONE ? undefined : { kind: 'profiler-call', index });
}

function pointOf(session: Session, call: ProfilerCall): Point {
  const time = profilerCallTime(session, call) - session.start;
  return {
    time,
    actual: call.actualDuration,
    base: Number.isNaN(call.baseDuration) ? null : call.baseDuration,
    phase: call.phase,
    describe: () => [
      `${PHASES[call.phase].label} at ${formatDuration(time)}`,
      `Actual ${formatDuration(call.actualDuration)}, base ${formatDuration(call.baseDuration)}`,
      `Start to commit ${formatDuration(hasLatency(session, call) ? call.commitTime - call.startTime : null)}`,
      ...(call.interactions?.length ? [`Interactions: ${call.interactions.join(', ')}`] : []),
    ],
    open: () => openCall(session, call),
  };
}

function PhaseDot({ cx, cy, index, payload }: DotItemDotProps): ReactNode {
  const point = payload as Point;
  const { shape, colour } = PHASES[point.phase];
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: arrows and Enter reach it through the chart
    <path
      key={index}
      className={`point ${point.phase}`}
      d={SHAPES[shape]}
      fill={colour}
      transform={`translate(${cx} ${cy})`}
      onClick={(event) => {
        event.stopPropagation();
        point.open();
      }}
    />
  );
}

interface Props {
  session: Session;
  profiler: ProfilerSummary;
  threshold: number;
  range: TimeRange | undefined;
}

/** Actual against base duration over time, by phase. */
export const ProfilerChart = memo(function ProfilerChart({
  session,
  profiler,
  threshold,
  range,
}: Props): ReactNode {
  const { id, calls, phases } = profiler;
  const points = reduceSeries(calls, MAX_MARKS, {
    x: (call) => profilerCallTime(session, call),
    y: (call) => call.actualDuration,
    group: (call) => call.phase,
  }).map((position) => pointOf(session, calls[position]));
  const legend: LegendItem[] = [
    ...Object.entries(PHASES).flatMap(([phase, item]) => (phases[phase as Point['phase']] > 0 ? [item] : [])),
    { label: 'Base (without memoisation)', colour: 'var(--series-base)', shape: 'line' },
    { label: 'Threshold', colour: 'var(--danger)', shape: 'dashes' },
  ];
  // Every chart spans the same time, but for a render that began in the range and committed after it.
  const { start, end: rangeEnd } = range ?? boundsOf(session);
  const end = Math.max(rangeEnd, session.start + (points.at(-1)?.time ?? 0));
  const scale = scaleOf({ start, end }, NOMINAL_WIDTH);
  const ticks = new Map(
    ticksOf(scale, session.start).map(({ x, label }) => [timeAt(scale, x) - session.start, label]),
  );
  const highest = Math.max(threshold, ...points.map(({ actual, base }) => Math.max(actual, base ?? 0)));
  const still = { isAnimationActive: false, activeDot: false };
  return (
    <>
      <ChartFrame marks={points}>
        {(tip, size) => (
          <LineChart
            {...size}
            data={points}
            margin={MARGIN}
            aria-label={`Renders of ${id}. Arrows move, Enter opens the commit.`}
          >
            <ValueAxis highest={highest} format={formatDuration} />
            <XAxis
              {...AXIS}
              dataKey="time"
              type="number"
              domain={[start - session.start, end - session.start]}
              ticks={[...ticks.keys()]}
              height={20}
              tickMargin={4}
              interval={0}
              padding={{ left: 10, right: 10 }}
              tick={tickOf((time: number) => ticks.get(time) ?? '', 'bottom')}
            />
            <Tooltip content={tip} isAnimationActive={false} cursor={{ stroke: 'var(--border-strong)' }} />
            <ReferenceLine y={threshold} {...LIMIT_LINE} />
            <Line
              {...still}
              dataKey="base"
              stroke="var(--series-base)"
              strokeWidth={1.5}
              dot={points.length === 1 && { r: 2, fill: 'var(--series-base)' }}
            />
            <Line
              {...still}
              dataKey="actual"
              stroke="var(--series-update)"
              strokeOpacity={0.5}
              dot={PhaseDot}
            />
          </LineChart>
        )}
      </ChartFrame>
      <Legend items={legend} total={calls.length} drawn={points.length} />
    </>
  );
});
