import { installCapture } from '../src/capture/index.ts';
import { fetchSource } from './fetch-source.ts';
import { type Agent, readGlobal, writeGlobal } from './globals.ts';
import { recordOverWire } from './record-over-wire.ts';
import { askForWire, say, type Wire } from './wire.ts';

/** Nothing tells the page that DevTools has closed or the extension is gone, so the panel keeps asking. */
const OVERLAY_LEASE = 3000;

function createAgent(): Agent {
  const capture = installCapture(window);
  let wire: Wire | undefined;
  let waiting = false;
  let lease: number | undefined;

  const agent: Agent = {
    linked: () => wire !== undefined && say(wire, 'ping'),
    awaitRelay() {
      if (waiting || agent.linked()) return;
      waiting = true;
      askForWire((offered) => {
        waiting = false;
        wire = offered;
        recordOverWire(capture, wire);
      });
    },
    show({ outline, flash }) {
      window.clearTimeout(lease);
      capture.outline(outline);
      capture.flashRenders(flash);
      if (outline.length === 0 && !flash) return;
      lease = window.setTimeout(() => agent.show({ outline: [], flash: false }), OVERLAY_LEASE);
    },
    functionOf: (component) => capture.functionOf(component),
    fetchText: fetchSource,
  };
  return agent;
}

// One agent lasts as long as its document, so that components can still be outlined after Stop.
if (!readGlobal('agent')) writeGlobal('agent', createAgent());
