import { clip } from '../clip.ts';
import type { Probe } from '../probe.ts';
import { cssLink } from './link.ts';

const MAX_WARNING_LENGTH = 1000;

/** Runs the `@profile` runtime, if the page has or gets one, for as long as the recording lasts. */
export const watchCssProfile: Probe = (context) => {
  const link = cssLink(context.window);
  link.recording = {
    selectors: [],
    warn: context.guard((message) =>
      context.emit('notices', { kind: 'note', message: clip(message, MAX_WARNING_LENGTH) }),
    ),
  };
  link.onRecordingChange?.();
  return () => {
    link.recording = undefined;
    link.onRecordingChange?.();
  };
};
