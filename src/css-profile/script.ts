import { cssLink } from '../capture/css/link.ts';

// The entry of the script that recorders load. Loading it twice, or while nothing records, does nothing.
const link = cssLink(window);
if (!link.onRecordingChange) {
  let release: (() => void) | undefined;
  link.onRecordingChange = (): void => {
    release?.();
    release = link.recording && link.retain?.(link.recording);
  };
  link.onRecordingChange();
}
