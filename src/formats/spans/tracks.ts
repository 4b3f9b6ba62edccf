import type { Session } from '../../session/model.ts';
import { renderTree } from './render-tree.ts';
import { microseconds, packTracks, type Span, type SpanTree, type Track } from './span.ts';

const TIMING_TRACKS = { user: 'User timing', react: "React's own timing", css: '@profile' } as const;

/** Everything in a session that has a place in time, as the trace and speedscope exports draw it. */
export function tracksOf(session: Session): Track[] {
  const treesByTrack = new Map<string, SpanTree[]>();
  const addTree = (track: string, tree: SpanTree): void => {
    if (!treesByTrack.has(track)) treesByTrack.set(track, []);
    treesByTrack.get(track)?.push(tree);
  };
  const add = (
    track: string,
    time: number,
    duration: number,
    label: Pick<Span, 'name' | 'category' | 'details'>,
  ): void => {
    const start = Math.max(0, microseconds(time - session.start));
    const end = start + Math.max(0, microseconds(duration));
    addTree(track, { start, end, spans: () => [{ ...label, start, end, depth: 0 }] });
  };

  for (const [index, { time, end, passiveStart, passiveEffects }] of session.commits.entries()) {
    const label = { category: 'react', details: { commit: index + 1 } };
    addTree('Components', renderTree(session, index));
    if (end !== undefined) add('Commits and effects', time, end - time, { name: 'Commit', ...label });
    if (passiveStart !== undefined && passiveEffects) {
      add('Commits and effects', passiveStart, passiveEffects, { name: 'Passive effects', ...label });
    }
  }
  for (const {
    id,
    phase,
    actualDuration,
    baseDuration,
    startTime,
    estimated,
    weight,
    source,
  } of session.profilerCalls) {
    const details = { phase, baseMs: baseDuration, estimated, weight };
    const start = startTime + session.sources[source].offset;
    add(`Profiler ${id}`, start, actualDuration, { name: id, category: 'profiler', details });
  }
  for (const { event, target, start, duration, inputDelay, measuredBy } of session.interactions) {
    const details = { target, inputDelayMs: inputDelay, measuredBy };
    add('Interactions', start, duration, { name: event, category: 'interaction', details });
  }
  for (const { type, prop, target, start, duration } of session.handlerCalls) {
    const name = `${session.types[type].name} ${prop}`;
    add('Handlers', start, duration, { name, category: 'handler', details: { target } });
  }
  for (const { kind, start, duration } of session.frames) {
    add('Frames', start, duration, { name: kind, category: 'frame' });
  }
  for (const { name, origin, start, duration, css, weight } of session.timings) {
    add(TIMING_TRACKS[origin], start, duration, { name, category: 'timing', details: { ...css, weight } });
  }
  return [...treesByTrack].flatMap(([name, trees]) => packTracks(name, trees));
}
