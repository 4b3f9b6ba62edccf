import browser, { type Runtime } from 'webextension-polyfill';
import { actions } from './actions.ts';
import { disarm, isArmed } from './injection.ts';
import { FRAME_PORT, PANEL_PORT, type Request, type Response } from './protocol.ts';
import { Router } from './router.ts';

/** How long a panel has to connect again after the background has started. */
const PANEL_GRACE = 10_000;

const router = new Router();

const isOurPage = (sender?: Runtime.MessageSender): boolean =>
  sender?.url?.startsWith(browser.runtime.getURL('')) === true;

async function admitFrame(port: Runtime.Port, tabId: number): Promise<void> {
  router.addFrame(tabId, port.sender?.frameId ?? 0, port.name.slice(FRAME_PORT.length), port);
  if (router.hasPanel(tabId) || (await isArmed(tabId))) return;
  if (!router.hasPanel(tabId)) router.dismiss(tabId);
}

async function answer({ action, args }: Request): Promise<Response> {
  try {
    return { value: await Reflect.apply(actions[action as keyof typeof actions], undefined, args) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

browser.runtime.onConnect.addListener((port) => {
  // Chromium logs an error for each page that enters the back/forward cache unless this is read.
  port.onDisconnect.addListener(() => void browser.runtime.lastError);
  const senderTab = port.sender?.tab?.id;
  if (port.name.startsWith(PANEL_PORT) && isOurPage(port.sender)) {
    const tabId = Number(port.name.slice(PANEL_PORT.length));
    router.addPanel(tabId, port, () => void actions.disarm(tabId));
  } else if (port.name.startsWith(FRAME_PORT) && senderTab !== undefined) void admitFrame(port, senderTab);
  else port.disconnect();
});

browser.runtime.onMessage.addListener((request: unknown, sender: Runtime.MessageSender) =>
  isOurPage(sender) ? answer(request as Request) : undefined,
);

// DevTools may have been closed while the background was stopped.
setTimeout(() => {
  router.stopWaiting();
  void disarm((tabId) => !router.hasPanel(tabId));
}, PANEL_GRACE);
