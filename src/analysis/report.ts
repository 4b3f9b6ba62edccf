import type { Interaction, ProfilerCall, Session, Timing } from '../session/model.ts';
import { overviewOf } from './commits.ts';
import { type ComponentTotals, componentTotals } from './components.ts';
import type { Finding, FindingOptions } from './findings/finding.ts';
import { findingsOf } from './findings/index.ts';
import { type HandlerTotals, handlerTotals } from './handlers.ts';
import { type InteractionDetail, interactionDetail } from './interactions.ts';
import { placeOf } from './places.ts';
import { type ProfilerSummary, profilerSummaries } from './profilers.ts';
import { overlaps } from './range.ts';
import { medianBy } from './statistics.ts';
import { type TimingSummary, timingSummaries } from './timings.ts';
import { warningsOf } from './warnings.ts';
import { explainRender } from './why.ts';

export interface ReportOptions extends FindingOptions {
  /** Which run to report, from 0. By default, the median by render time. */
  run?: number;
}

type ReportedCall = Omit<ProfilerCall, 'id' | 'parent' | 'source' | 'commit'>;

/** Plain data, which `report --json` prints as it is. */
export interface Report {
  /** How many runs the file holds, and which of them, from 0, the rest describes. */
  runs: number;
  run: number;
  duration: number;
  urls: string[];
  roots: Omit<Session['roots'][number], 'source' | 'renderer'>[];
  commits: number;
  renders: number;
  renderTime: number | null;
  profilers: (Omit<ProfilerSummary, 'calls'> & { renders: ReportedCall[] })[];
  components: (Omit<ComponentTotals, 'type'> & { memo: boolean; compiled: boolean; place?: string })[];
  handlers: Omit<HandlerTotals, 'type' | 'calls'>[];
  /** `why` explains one of the finding's renders. */
  findings: (Omit<Finding, 'type' | 'ownerType' | 'row'> & { why?: string })[];
  interactions: (Omit<Interaction, 'source'> &
    Pick<InteractionDetail, 'label' | 'renders' | 'split' | 'slow'> & { commits: number })[];
  timings: (Omit<Timing, 'origin' | 'source' | 'start'> & { source: Timing['origin']; startTime: number })[];
  timingSummaries: Omit<TimingSummary, 'entries'>[];
  warnings: string[];
}

/** The run in the middle by render time, or by renders where there are no times. */
export function medianRun(runs: readonly Session[]): number {
  const figures = runs.map((session) => overviewOf(session).renderTime ?? overviewOf(session).renders);
  return medianBy([...runs.keys()], (run) => figures[run]);
}

/** Of several runs one is reported whole, so that its figures agree with each other; warnings come from all. */
export function buildReport({ runs }: { runs: readonly Session[] }, options: ReportOptions = {}): Report {
  const { range, run = medianRun(runs) } = options;
  const session = runs[run];
  return {
    runs: runs.length,
    run,
    duration: session.end - session.start,
    urls: [...new Set(session.sources.map((source) => source.url))],
    roots: session.roots.map(({ source, renderer, ...root }) => root),
    ...overviewOf(session, range),
    profilers: profilerSummaries(session, range).map(({ calls, ...summary }) => ({
      ...summary,
      renders: calls.map(({ id, parent, source, commit, ...call }) => call),
    })),
    components: componentTotals(session, range).map(({ type, ...totals }) => ({
      ...totals,
      memo: session.types[type].memo === true,
      compiled: session.types[type].compiled === true,
      place: placeOf(session, type),
    })),
    handlers: handlerTotals(session, range).map(({ type, calls, ...totals }) => totals),
    findings: findingsOf(session, options).map(({ type, ownerType, row, ...finding }) => ({
      ...finding,
      why: row === undefined ? undefined : explainRender(session, row).sentence,
    })),
    interactions: session.interactions.flatMap(({ source, ...interaction }, index) => {
      if (!overlaps(range, interaction.start, interaction.start + interaction.duration)) return [];
      const { label, commits, laterCommits, renders, split, slow } = interactionDetail(session, index);
      return [{ label, ...interaction, commits: commits.length + laterCommits.length, renders, split, slow }];
    }),
    timings: session.timings
      .filter(({ start, duration }) => overlaps(range, start, start + duration))
      .sort((a, b) => a.start - b.start)
      .map(({ origin, source, start, ...timing }) => ({ ...timing, source: origin, startTime: start })),
    timingSummaries: timingSummaries(session, range).map(({ entries, ...summary }) => summary),
    warnings: [...new Set(runs.flatMap((each) => warningsOf(each).map(({ message }) => message)))],
  };
}
