import type { Session } from '../session/model.ts';
import { tracksOf } from './spans/tracks.ts';

const PID = 1;
/** Chrome's trace engine takes a time of 0 for a missing one. */
const ORIGIN_MICROSECONDS = 1000;

/** Plain complete events on named threads: the form that both Chrome's Performance panel and Perfetto draw. */
export function* writeChromeTrace(session: Session): Generator<string> {
  const metadata = (name: string, tid: number, args: object): string =>
    JSON.stringify({ ph: 'M', cat: '__metadata', name, pid: PID, tid, ts: 0, args });
  yield `{"displayTimeUnit":"ms","traceEvents":[\n${metadata('process_name', 0, { name: 'Render Profiler' })}`;
  for (const [index, track] of tracksOf(session).entries()) {
    const tid = index + 1;
    yield `,\n${metadata('thread_name', tid, { name: track.name })}`;
    yield `,\n${metadata('thread_sort_index', tid, { sort_index: index })}`;
    for (const tree of track.trees) {
      for (const { name, category, start, end, details, file, line } of tree.spans()) {
        const ts = ORIGIN_MICROSECONDS + start;
        const args = { ...details, file, line };
        yield `,\n${JSON.stringify({ ph: 'X', cat: category, name, pid: PID, tid, ts, dur: end - start, args })}`;
      }
    }
  }
  yield `\n],"otherData":${JSON.stringify({ warnings: session.notices.map(({ message }) => message) })}}\n`;
}
