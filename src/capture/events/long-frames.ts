import type { Probe } from '../probe.ts';
import { span } from './clock.ts';
import { observeEntries } from './observe.ts';

/** Records the long tasks and long animation frames that Chromium reports. */
export const watchLongFrames: Probe = (context) =>
  observeEntries(context, [{ type: 'longtask' }, { type: 'long-animation-frame' }], (entry) => {
    const { entryType, name, startTime, duration } = entry;
    // A frame is told of the long tasks of the frames round it too, which record their own.
    if (/^(?:same|cross)-origin/.test(name)) return;
    const kind = entryType === 'longtask' ? 'long-task' : 'long-frame';
    context.emit('frames', { kind, ...span(startTime, startTime + duration) });
  });
