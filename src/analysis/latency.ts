import type { Interaction, Session } from '../session/model.ts';
import { commitEnd, commitRenderTime, commitStart } from './commits.ts';
import { covered, type Span, spanOf } from './spans.ts';

/** The parts add up to the interaction's duration. A part that was not measured is null, and lies in `other`. */
export interface LatencySplit {
  inputDelay: number;
  handlers: number;
  render: number | null;
  /** With layout and passive effects. */
  commit: number;
  /** Style, layout and paint on the main thread. */
  paint: number | null;
  /** Listeners that are not React's, other tasks, and the wait for a frame and for the screen. */
  other: number;
}

export function splitLatency(
  session: Session,
  { start, duration, inputDelay }: Interaction,
  joined: { handlerCalls: number[]; commits: number[]; frames: number[] },
): LatencySplit {
  const commits = joined.commits.map((index) => session.commits[index]);
  const seen: Span[] = [];
  let counted = 0;
  /** Each moment goes to the first part that claims it, so a `flushSync` is not also its handler's time. */
  const claim = (spans: Span[]): number => {
    for (const span of spans) seen.push(span);
    const before = counted;
    counted = covered(seen, [start + inputDelay, start + duration]);
    return Math.max(0, counted - before);
  };

  const render = claim(commits.map((commit) => [commitStart(commit), commit.time]));
  const commit = claim(
    commits.flatMap((each): Span[] => {
      const passiveStart = each.passiveStart ?? commitEnd(each);
      return [
        [each.time, commitEnd(each)],
        [passiveStart, passiveStart + (each.passiveEffects ?? 0)],
      ];
    }),
  );
  const handlers = claim(joined.handlerCalls.map((index) => spanOf(session.handlerCalls[index])));
  const paint =
    joined.frames.length === 0 ? null : claim(joined.frames.map((index) => spanOf(session.frames[index])));
  const untimed = commits.some(
    (each) => each.renderStart === undefined && commitRenderTime(session, each) === null,
  );
  return {
    inputDelay,
    handlers,
    render: untimed && render === 0 ? null : render,
    commit,
    paint,
    other: Math.max(0, duration - inputDelay - counted),
  };
}
