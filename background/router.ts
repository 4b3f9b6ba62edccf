import type { Runtime } from 'webextension-polyfill';
import type { ReceiverMessage, SenderMessage } from '../src/transport/messages.ts';
import type { FromPanel, ToPanel } from './protocol.ts';

interface Frame {
  tabId: number;
  port: Runtime.Port;
}

function post(port: Runtime.Port | undefined, message: ToPanel | ReceiverMessage): void {
  try {
    port?.postMessage(message);
  } catch {
    // It has just closed, and both ends make up for lost messages.
  }
}

/** Joins each tab's frames to that tab's panel. It keeps nothing that a restart could lose. */
export class Router {
  readonly #panels = new Map<number, Runtime.Port>();
  readonly #frames = new Map<string, Frame>();
  /** Just after a restart, a frame may be back before its panel, with the last words of a closing page. */
  #waiting: Map<number, ToPanel[]> | undefined = new Map();

  hasPanel(tabId: number): boolean {
    return this.#panels.has(tabId);
  }

  addPanel(tabId: number, port: Runtime.Port, onClosed: () => void): void {
    this.#panels.set(tabId, port);
    port.onMessage.addListener((data) => {
      const { to, message } = data as FromPanel;
      const frame = this.#frames.get(to);
      if (frame?.tabId === tabId) post(frame.port, message);
    });
    port.onDisconnect.addListener(() => {
      if (this.#panels.get(tabId) !== port) return;
      this.#panels.delete(tabId);
      this.dismiss(tabId);
      onClosed();
    });
    for (const message of this.#waiting?.get(tabId) ?? []) post(port, message);
    this.#waiting?.delete(tabId);
  }

  addFrame(tabId: number, frameId: number, id: string, port: Runtime.Port): void {
    const from = { id, frameId };
    this.#frames.set(id, { tabId, port });
    port.onMessage.addListener((message) => {
      this.#toPanel(tabId, { type: 'message', from, message: message as SenderMessage });
    });
    port.onDisconnect.addListener(() => {
      if (this.#frames.get(id)?.port !== port) return;
      this.#frames.delete(id);
      this.#toPanel(tabId, { type: 'gone', from });
    });
  }

  /** Tells the frames of a tab that nobody is recording them. */
  dismiss(tabId: number): void {
    this.#waiting?.delete(tabId);
    for (const frame of this.#frames.values()) {
      if (frame.tabId === tabId) post(frame.port, { type: 'dismiss' });
    }
  }

  /** A panel that has not come back by now has been closed. */
  stopWaiting(): void {
    for (const tabId of this.#waiting?.keys() ?? []) this.dismiss(tabId);
    this.#waiting = undefined;
  }

  #toPanel(tabId: number, message: ToPanel): void {
    const panel = this.#panels.get(tabId);
    if (panel) post(panel, message);
    else if (this.#waiting) this.#waiting.set(tabId, [...(this.#waiting.get(tabId) ?? []), message]);
    else this.dismiss(tabId);
  }
}
