import type { Session } from '../session/model.ts';
import type { Span, Track } from './spans/span.ts';
import { tracksOf } from './spans/tracks.ts';

const SCHEMA = 'https://www.speedscope.app/file-format-schema.json';

function* eventsOf(track: Track, frameOf: (span: Span) => number): Generator<string> {
  const open: string[] = [];
  let separator = '';
  for (const tree of track.trees) {
    for (const span of tree.spans()) {
      const frame = frameOf(span);
      yield* open.splice(span.depth).reverse();
      yield `${separator}{"type":"O","frame":${frame},"at":${span.start / 1000}}`;
      open.push(`,{"type":"C","frame":${frame},"at":${span.end / 1000}}`);
      separator = ',\n';
    }
  }
  yield* open.reverse();
}

/** One evented profile for each track. */
export function* writeSpeedscope(session: Session, name = 'Render Profiler'): Generator<string> {
  const frames = new Map<string, number>();
  const frameOf = ({ name, file, line }: Span): number => {
    const frame = JSON.stringify({ name, file, line });
    const index = frames.get(frame) ?? frames.size;
    frames.set(frame, index);
    return index;
  };
  const tracks = tracksOf(session);
  // The viewer refuses a file with no profile.
  if (tracks.length === 0) tracks.push({ name: 'Components', trees: [] });
  yield `{"$schema":"${SCHEMA}","exporter":"render-profiler","name":${JSON.stringify(name)},"profiles":[`;
  for (const [index, track] of tracks.entries()) {
    const startValue = (track.trees[0]?.start ?? 0) / 1000;
    const endValue = (track.trees.at(-1)?.end ?? 0) / 1000;
    const heading = JSON.stringify({
      type: 'evented',
      name: track.name,
      unit: 'milliseconds',
      startValue,
      endValue,
    });
    yield `${index === 0 ? '' : ','}\n${heading.slice(0, -1)},"events":[\n`;
    yield* eventsOf(track, frameOf);
    yield ']}';
  }
  yield `\n],"shared":{"frames":[\n${[...frames.keys()].join(',\n')}\n]}}\n`;
}
