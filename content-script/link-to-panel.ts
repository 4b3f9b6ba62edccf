import browser, { type Runtime } from 'webextension-polyfill';
import { FRAME_PORT } from '../background/protocol.ts';
import type { CaptureOptions } from '../src/capture/api.ts';
import type { ReceiverMessage, SenderMessage } from '../src/transport/messages.ts';
import { Sender } from '../src/transport/sender.ts';
import { hear, say, type Wire } from './wire.ts';

const HEARTBEAT_INTERVAL = 1000;

function close(port: Runtime.Port | undefined): void {
  try {
    port?.disconnect();
  } catch {
    // The extension has been unloaded.
  }
}

/** Carries one document's recording to the background, and connects again whenever that has been stopped. */
export function linkToPanel(wire: Wire, options: CaptureOptions): Sender {
  const name = FRAME_PORT + crypto.getRandomValues(new Uint32Array(3)).join('-');
  let port: Runtime.Port | undefined;
  let hidden = false;
  let done = false;

  const sender = new Sender(
    { options, origin: window.origin },
    {
      post,
      startCapture: () => say(wire, 'start', JSON.stringify(options)),
      stopCapture: (reason) => say(wire, 'stop', reason),
      measure: (selectors) => say(wire, 'measure', JSON.stringify(selectors)),
      done: release,
    },
  );

  function post(message: SenderMessage): void {
    try {
      port?.postMessage(message);
    } catch {
      port = undefined;
    }
  }

  function connect(): void {
    if (port || done) return;
    try {
      port = browser.runtime.connect({ name });
    } catch {
      // The extension has been unloaded.
      sender.abandon();
      return;
    }
    const opened = port;
    let answered = false;
    opened.onMessage.addListener((message) => {
      answered = true;
      sender.receive(message as ReceiverMessage);
    });
    opened.onDisconnect.addListener(() => {
      void browser.runtime?.lastError;
      if (port !== opened) return;
      port = undefined;
      // A connection that never worked waits for the heartbeat, so that failing cannot become a loop.
      if (answered) connect();
    });
    sender.connected();
  }

  function disconnect(): void {
    close(port);
    port = undefined;
  }

  /** The old port is closed last, so that the background does not take the document for gone. */
  function reconnect(): void {
    const old = port;
    port = undefined;
    connect();
    close(old);
  }

  function onPageHide({ isTrusted }: Event): void {
    if (!isTrusted) return;
    hidden = true;
    sender.suspend();
    // Chromium may have closed the port already, without a word. One opened now still gets through.
    reconnect();
    sender.sendAll();
    // A message to a page in the back/forward cache would evict it.
    disconnect();
  }

  function onPageShow({ isTrusted }: Event): void {
    if (!isTrusted || !hidden) return;
    hidden = false;
    connect();
    sender.open();
  }

  function release(): void {
    done = true;
    window.clearInterval(heartbeat);
    window.removeEventListener('pagehide', onPageHide);
    window.removeEventListener('pageshow', onPageShow, true);
    for (const stopHearing of listeners) stopHearing();
    disconnect();
  }

  const listeners = [
    hear(wire, 'ping', () => {}),
    ...(['chunk', 'code', 'ended'] as const).map((kind) =>
      hear(wire, kind, (text) => sender.take(kind, text)),
    ),
  ];
  const heartbeat = window.setInterval(() => {
    if (port) sender.greet();
    else if (!hidden) connect();
  }, HEARTBEAT_INTERVAL);
  window.addEventListener('pagehide', onPageHide);
  window.addEventListener('pageshow', onPageShow, true);
  connect();
  sender.open();
  return sender;
}
