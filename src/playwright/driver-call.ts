import type { Frame } from 'playwright-core';
import { DRIVER_GLOBAL, type PageDriver } from './page/protocol.ts';

/** Long enough for a slow commit on a throttled CPU; past it the page counts as hung. */
const ANSWER_TIMEOUT_MS = 20_000;

/** A call to the page's driver as source text, which no transpiler can add helpers to. */
export function driverCall<Method extends keyof PageDriver>(
  method: Method,
  ...args: Parameters<PageDriver[Method]>
): string {
  return `window.${DRIVER_GLOBAL}.${method}(...${JSON.stringify(args)})`;
}

/** Resolves to undefined for a frame that has gone, is leaving or hangs. */
export async function evaluateIn<Result>(frame: Frame, script: string): Promise<Result | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const hung = new Promise<undefined>((resolve) => {
    timer = setTimeout(resolve, ANSWER_TIMEOUT_MS, undefined);
  });
  try {
    return await Promise.race([frame.evaluate<Result>(script).catch(() => undefined), hung]);
  } finally {
    clearTimeout(timer);
  }
}

export function callDriver<Method extends keyof PageDriver>(
  frame: Frame,
  method: Method,
  ...args: Parameters<PageDriver[Method]>
): Promise<Awaited<ReturnType<PageDriver[Method]>> | undefined> {
  return evaluateIn(frame, driverCall(method, ...args));
}
