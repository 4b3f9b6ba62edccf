import type { PageItemKind } from '../src/transport/messages.ts';

/**
 * The agent and the relay talk through events on a node that is in no document. Delivery is synchronous, which
 * `pagehide` needs, and the app's `message` listeners see nothing. Only strings cross between worlds everywhere.
 */
export type Wire = EventTarget;

type Topic = PageItemKind | 'start' | 'stop' | 'measure' | 'ping';

const OFFER = 'render-profiler:offer';
const ASK = 'render-profiler:ask';

/** Returns whether the other side heard it. */
export function say(wire: Wire, topic: Topic, text = ''): boolean {
  return !wire.dispatchEvent(new CustomEvent(topic, { detail: text, cancelable: true }));
}

export function hear(wire: Wire, topic: Topic, listener: (text: string) => void): () => void {
  const onEvent = (event: Event): void => {
    event.preventDefault();
    listener((event as CustomEvent).detail);
  };
  wire.addEventListener(topic, onEvent);
  return () => wire.removeEventListener(topic, onEvent);
}

/** The relay's half of meeting. Browsers do not promise which world's script runs first. */
export function offerWire(onTaken: (wire: Wire) => void): void {
  const wire = document.createComment('');
  const offer = (): boolean => {
    const taken = !window.dispatchEvent(new MouseEvent(OFFER, { relatedTarget: wire, cancelable: true }));
    if (taken) onTaken(wire);
    return taken;
  };
  if (!offer()) window.addEventListener(ASK, offer, { once: true });
}

export function askForWire(onWire: (wire: Wire) => void): void {
  const take = (event: Event): void => {
    event.preventDefault();
    onWire((event as MouseEvent).relatedTarget as Wire);
  };
  window.addEventListener(OFFER, take, { once: true });
  window.dispatchEvent(new Event(ASK));
}
