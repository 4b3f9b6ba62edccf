import { type Interaction, NONE, type Session } from '../session/model.ts';
import { cached } from './cache.ts';
import { interactionAt, startingWithin } from './event-order.ts';
import { entryOf } from './groups.ts';
import { joinOf } from './interaction-join.ts';
import { type LatencySplit, splitLatency } from './latency.ts';
import { overlaps, type TimeRange } from './range.ts';
import { type Distribution, distributionOf } from './statistics.ts';

/** Anything longer is marked, as browsers mark a long task. */
export const SLOW_MS = 50;

export const SPLIT_LABELS: Record<keyof LatencySplit, string> = {
  inputDelay: 'Input delay',
  handlers: 'Handlers',
  render: 'Render',
  commit: 'Commit and effects',
  paint: 'Style, layout and paint',
  other: 'Other work and waiting',
};

/** All numbers but `renders` and the split are indexes into the session's tables. */
export interface InteractionDetail {
  index: number;
  label: string;
  handlerCalls: number[];
  /** Those that its paint showed, and those that came after: transitions, and updates from effects. */
  commits: number[];
  laterCommits: number[];
  /** Into `frames`. */
  paint?: number;
  /** In both kinds of commit. */
  renders: number;
  split: LatencySplit;
  slow: boolean;
}

export function interactionLabel({ event, target }: Interaction): string {
  return target ? `${event} on ${target}` : event;
}

/** An index into `session.interactions`, or NONE. */
export function interactionOfCommit(session: Session, commit: number): number {
  return joinOf(session).interactionOf[commit] ?? NONE;
}

export function interactionDetail(session: Session, index: number): InteractionDetail {
  const interaction = session.interactions[index];
  const { source, start, duration, inputDelay, processing } = interaction;
  const end = start + duration;
  const processed = start + inputDelay + processing;
  const handlerCalls = startingWithin(session, 'handlerCalls', {
    source,
    from: start + inputDelay,
    to: processed,
  }).filter((call) => interactionAt(session, source, session.handlerCalls[call].start) === index);
  const frames = startingWithin(session, 'frames', { source, from: processed, to: end });
  const paint =
    interaction.measuredBy === 'no-paint'
      ? undefined
      : frames.find((frame) => session.frames[frame].kind === 'paint');
  const layouts = frames.filter((frame) => session.frames[frame].kind === 'layout');
  const all = joinOf(session).commitsOf.get(index) ?? [];
  const shownBy = paint === undefined ? end : session.frames[paint].start;
  return {
    index,
    label: interactionLabel(interaction),
    handlerCalls,
    commits: all.filter((commit) => session.commits[commit].time <= shownBy),
    laterCommits: all.filter((commit) => session.commits[commit].time > shownBy),
    paint,
    renders: all.reduce((sum, commit) => sum + session.commits[commit].renderCount, 0),
    split: splitLatency(session, interaction, {
      handlerCalls,
      commits: all,
      frames: paint === undefined ? layouts : [...layouts, paint],
    }),
    slow: duration > SLOW_MS,
  };
}

/** The distribution is that of the latency. */
export interface InteractionSummary extends Distribution {
  label: string;
  event: string;
  /** Into `session.interactions`. */
  indexes: readonly number[];
}

/** One for each event and target, by total latency. */
export const interactionSummaries = cached(
  (session: Session, range?: TimeRange): readonly InteractionSummary[] => {
    const groups = new Map<string, number[]>();
    for (const [index, interaction] of session.interactions.entries()) {
      if (!overlaps(range, interaction.start, interaction.start + interaction.duration)) continue;
      entryOf(groups, interactionLabel(interaction), () => []).push(index);
    }
    return [...groups]
      .map(([label, indexes]) => ({
        label,
        event: session.interactions[indexes[0]].event,
        indexes,
        ...distributionOf(indexes.map((index) => session.interactions[index].duration)),
      }))
      .sort((a, b) => b.total - a.total);
  },
);
