import browser, { type Runtime } from 'webextension-polyfill';
import type { actions } from '../../background/actions.ts';
import {
  type FromPanel,
  PANEL_PORT,
  type Request,
  type Response,
  type ToPanel,
} from '../../background/protocol.ts';

const ATTEMPTS = 5;
const RETRY_DELAY = 100;

type Actions = typeof actions;
type ArgsAfterTab<Action> = Action extends (tabId: number, ...args: infer Args) => unknown ? Args : never;

export const delay = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs one of the background's actions on the inspected tab, again if the background is stopped meanwhile. */
export async function ask<Name extends keyof Actions>(
  action: Name,
  ...args: ArgsAfterTab<Actions[Name]>
): Promise<Awaited<ReturnType<Actions[Name]>>> {
  const request: Request = { action, args: [browser.devtools.inspectedWindow.tabId, ...args] };
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const response = (await browser.runtime.sendMessage(request).catch(() => {})) as Response | undefined;
    if (response && 'error' in response) throw new Error(response.error);
    if (response) return response.value as Awaited<ReturnType<Actions[Name]>>;
    await delay(RETRY_DELAY * attempt);
  }
  throw new Error('The extension does not answer. Close DevTools and open it again.');
}

export interface PanelPort {
  post(message: FromPanel): void;
  close(): void;
}

/** The way to the tab's frames. It connects again whenever the background has been stopped. */
export function openPanelPort(onMessage: (message: ToPanel) => void, onReconnect: () => void): PanelPort {
  let port: Runtime.Port | undefined;
  let closed = false;

  function connect(): void {
    const openedAt = performance.now();
    port = browser.runtime.connect({ name: PANEL_PORT + browser.devtools.inspectedWindow.tabId });
    port.onMessage.addListener((message) => onMessage(message as ToPanel));
    port.onDisconnect.addListener(async () => {
      void browser.runtime.lastError;
      port = undefined;
      // No timer where it can be helped: a hidden DevTools window may run one only once a minute.
      if (performance.now() - openedAt < RETRY_DELAY) await delay(RETRY_DELAY);
      if (closed) return;
      connect();
      onReconnect();
    });
  }

  connect();
  return {
    post(message) {
      try {
        port?.postMessage(message);
      } catch {
        // It has just closed, and the next acknowledgement says the same.
      }
    },
    close() {
      closed = true;
      port?.disconnect();
    },
  };
}
