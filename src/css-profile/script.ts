import { cssLink } from '../capture/css/link.ts';
import { retainRuntime } from './runtime.ts';

// The entry of the script that recorders load. Loading it twice, or while nothing records, does nothing.
const link = cssLink(window);
if (!link.onRecordingChange) {
  let release: (() => void) | undefined;
  link.onRecordingChange = (): void => {
    // In this order, a change of selectors loses no measure that is under way.
    const releaseOld = release;
    release = link.recording && retainRuntime(link.recording);
    releaseOld?.();
  };
  link.onRecordingChange();
}
