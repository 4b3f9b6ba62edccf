import type { TimingRecord } from '../../session/records/timings.ts';
import { clip } from '../clip.ts';
import { readCssEntry } from '../css/read-entry.ts';
import type { Probe } from '../probe.ts';
import { observeEntries } from './observe.ts';

/** React's development builds make an entry or more for each render, which the commits already describe. */
const LIMITS = { react: 10_000, page: 500_000 };

/** React 16 starts its names with an atom or a no-entry sign, and 19.2 a component's with a zero-width space. */
const REACT_NAME = /^[\u269b\u26d4\u200b]/;
/** The scheduling marks of React 17 and 18, which React DevTools also makes on their behalf. */
const REACT_MARK =
  /^--(?:react-|profiler-version-|schedule-(?:render|state-update|forced-update)-|suspense-(?:suspend|resolved|rejected)-|error-.*-(?:mount|update)-|render-(?:yield|cancel)$|(?:commit|render|(?:layout|passive)-effects|component-[a-z-]+)-(?:start|stop))/;

/** A `detail` is a clone, but the app can still reach it and add a getter. */
function ownValue(object: unknown, key: string): unknown {
  if (typeof object !== 'object' || object === null) return undefined;
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

function originOf(entry: PerformanceEntry): Pick<TimingRecord, 'origin'> {
  if (REACT_NAME.test(entry.name) || REACT_MARK.test(entry.name)) return { origin: 'react' };
  const { detail } = entry as PerformanceMeasure;
  const devtools = ownValue(detail, 'devtools');
  const tracks = [ownValue(devtools, 'track'), ownValue(devtools, 'trackGroup')];
  if (tracks.some((track) => typeof track === 'string' && track.endsWith('\u269b')))
    return { origin: 'react' };
  return (ownValue(detail, 'source') !== undefined && readCssEntry(entry)) || { origin: 'user' };
}

/** Records the page's `performance.mark` and `performance.measure` entries. */
export const watchUserTiming: Probe = (context) => {
  const counts = { react: 0, page: 0 };

  const stop = observeEntries(context, [{ type: 'mark' }, { type: 'measure' }], (entry) => {
    const { name, startTime } = entry;
    const kind = entry.entryType === 'mark' ? 'mark' : 'measure';
    // React 16 makes such a mark only to start the measure of the same name.
    if (kind === 'mark' && REACT_NAME.test(name)) return;
    // An app may give any times: a measure that ends before it starts, or a date in microseconds.
    const start = Math.min(startTime, startTime + entry.duration);
    const duration = Math.abs(entry.duration);
    if (!(Math.abs(start) + duration < 1e13)) {
      const message = `The timing "${clip(name)}" was left out: its times are not on the page's clock.`;
      if (++counts.page <= LIMITS.page) context.emit('notices', { kind: 'dropped', message, count: 1 });
      return;
    }
    const origin = originOf(entry);
    const maker = origin.origin === 'react' ? 'react' : 'page';
    if (++counts[maker] > LIMITS[maker]) return;
    context.emit('timings', { name: clip(name.replace(/^\u200b/, '')), kind, start, duration, ...origin });
  });

  context.beforeFlush((last) => {
    for (const maker of last ? (['react', 'page'] as const) : []) {
      const count = counts[maker] - LIMITS[maker];
      const whose = maker === 'react' ? "React's own" : "the page's";
      const message = `Only the first ${LIMITS[maker]} of ${whose} marks and measures were kept; ${count} were left out.`;
      if (count > 0) context.emit('notices', { kind: 'dropped', message, count });
    }
  });
  return stop;
};
