import type { ActiveCapture, Capture, CaptureOptions, CaptureSink } from '../src/capture/api.ts';
import { cssLink } from '../src/capture/css/link.ts';
import { hear, say, type Wire } from './wire.ts';

const WATCHDOG_INTERVAL = 1000;

/** Starts and stops capture as the relay says, in the page's own world. */
export function recordOverWire(capture: Capture, wire: Wire): void {
  let active: ActiveCapture | undefined;
  let selectors: string[] = [];
  let watchdog: number | undefined;
  let stopWaiting: (() => void) | undefined;

  const sink: CaptureSink = {
    chunk: (text) => void say(wire, 'chunk', text),
    code: (listing) => void say(wire, 'code', JSON.stringify(listing)),
    ended: (message) => void say(wire, 'ended', message),
  };

  function measureSelectors(): void {
    const link = cssLink(window);
    if (!link.recording || selectors.length === 0) return;
    link.recording.selectors = selectors;
    link.onRecordingChange?.();
  }

  function begin(options: CaptureOptions): void {
    stopWaiting?.();
    try {
      active = capture.start(sink, options);
      measureSelectors();
    } catch (error) {
      say(wire, 'ended', `Recording could not start: ${error}`);
    }
  }

  function stop(reason?: string): void {
    window.clearInterval(watchdog);
    stopWaiting?.();
    active?.stop(reason);
    active = undefined;
  }

  hear(wire, 'start', (text) => {
    const options: CaptureOptions = JSON.parse(text);
    // Firefox destroys the relay without notice when the extension is unloaded.
    watchdog = window.setInterval(() => say(wire, 'ping') || stop(), WATCHDOG_INTERVAL);
    // Most frames are adverts and widgets: one is left alone until React appears in it.
    if (window === window.top || capture.status().renderers.length > 0) begin(options);
    else stopWaiting = capture.onStatus(() => begin(options));
  });
  hear(wire, 'measure', (text) => {
    selectors = JSON.parse(text);
    if (active) measureSelectors();
  });
  hear(wire, 'stop', (reason) => stop(reason || undefined));
}
