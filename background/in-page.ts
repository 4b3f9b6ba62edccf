import type { Agent, Fetcher, KEYS, OverlayRequest } from '../content-script/globals.ts';

// The browser sends these functions to a frame as text, so they can use nothing from outside themselves.

type Keys = typeof KEYS;

export function readFrame(keys: Keys): unknown {
  const agent: Agent | undefined = Reflect.get(globalThis, Symbol.for(keys.agent));
  const status = Reflect.get(globalThis, Symbol.for(keys.hook))?.status();
  return { status, linked: agent?.linked() === true };
}

/** Returns false where there is no agent yet. */
export function showOverlay(keys: Keys, request: OverlayRequest): boolean {
  const agent: Agent | undefined = Reflect.get(globalThis, Symbol.for(keys.agent));
  agent?.show(request);
  return agent !== undefined;
}

export async function fetchAs(
  key: string,
  origin: string,
  url: string,
  maxBytes: number,
): Promise<{ text?: string; error?: string }> {
  const fetcher: Fetcher | undefined = Reflect.get(globalThis, Symbol.for(key));
  // The frame may show another site by now, whose cookies are not the recorded page's to use.
  if (!fetcher || globalThis.origin !== origin) return { error: 'its page is no longer open' };
  try {
    return { text: await fetcher.fetchText(url, maxBytes) };
  } catch (error) {
    return { error: String((error as Error).message) };
  }
}
