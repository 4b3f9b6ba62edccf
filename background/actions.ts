import browser from 'webextension-polyfill';
import { INJECTED } from '../content-script/files.ts';
import { KEYS, type OverlayRequest } from '../content-script/globals.ts';
import type { FrameRef } from '../src/transport/receiver.ts';
import { fetchAs, readFrame, showOverlay } from './in-page.ts';
import { arm, attach, disarm, targetOf } from './injection.ts';
import { RESTRICTED } from './protocol.ts';

/** `result` comes from the page's own world, and may be anything. */
export interface FrameResult {
  frameId: number;
  result: unknown;
}

async function runInPage<Args extends unknown[]>(
  where: { tabId: number; frameId?: number; world?: 'ISOLATED' },
  func: (...args: Args) => unknown,
  ...args: Args
): Promise<FrameResult[]> {
  const results = await browser.scripting.executeScript({
    target: targetOf(where.tabId, where.frameId),
    world: where.world ?? 'MAIN',
    injectImmediately: true,
    func: func as () => unknown,
    args,
  });
  return results.map(({ frameId, result }) => ({ frameId, result }));
}

async function show(tabId: number, frameId: number, request: OverlayRequest): Promise<void> {
  const [shown] = await runInPage({ tabId, frameId }, showOverlay, KEYS, request);
  if (shown?.result || !request.flash) return;
  const target = targetOf(tabId, frameId);
  await browser.scripting.executeScript({
    target,
    world: 'MAIN',
    files: [INJECTED.agent.file],
    injectImmediately: true,
  });
  await runInPage({ tabId, frameId }, showOverlay, KEYS, request);
}

/**
 * Fetches from within the frame, never from here. Its own files go through the isolated world, unseen by the app's
 * wrappers of `fetch` and its CSP reports. Any other goes through the page's world, under all of the page's rules.
 */
async function fetchText(tabId: number, frame: FrameRef, url: string, maxBytes: number): Promise<string> {
  const { frameId, origin } = frame;
  const own = origin !== 'null' && new URL(url).origin === origin;
  const where = { tabId, frameId, world: own ? ('ISOLATED' as const) : undefined };
  const [answer] = await runInPage(where, fetchAs, own ? KEYS.relay : KEYS.agent, origin, url, maxBytes);
  const { text, error = 'its page did not answer' } = Object(answer?.result);
  if (typeof text !== 'string') throw new Error(String(error));
  return text;
}

/** Not DevTools' own reload, which needs DevTools to have caught up with the last navigation. */
async function reload(tabId: number): Promise<void> {
  // The address is that of the app also while the tab shows an error, as when its server was down.
  const { url = '' } = await browser.tabs.get(tabId);
  if (!/^(https?|file):/.test(url)) throw new Error(RESTRICTED);
  await browser.tabs.reload(tabId);
}

/** What a panel may ask for its tab; Firefox gives a panel no `scripting` of its own. Each is safe to repeat. */
export const actions = {
  arm,
  disarm: (tabId: number): Promise<void> => disarm((armed) => armed === tabId),
  attach,
  reload,
  readFrames: (tabId: number): Promise<FrameResult[]> => runInPage({ tabId }, readFrame, KEYS),
  show,
  fetchText,
};
