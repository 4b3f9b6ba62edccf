import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';
import type { Take } from '../../playwright/recorder.ts';
import type { Session } from '../../session/model.ts';

/** A page that never rests, or never shows React, is given this long. */
const LONGEST_WAIT_MS = 5000;
const AWAITED_REQUESTS = ['document', 'script', 'stylesheet', 'fetch', 'xhr'];

/** Commits and `@profile` measures, which need no React. */
export function activity({ commits, timings }: Session): number {
  return commits.length + timings.filter(({ origin }) => origin === 'css').length;
}

/** Returns a function that waits until the page has rendered, and then gone `quietMs` without rendering or loading. */
export function watchForQuiet(page: Page, take: Take, quietMs: number): () => Promise<void> {
  const pending = new Set<Request>();
  let requests = 0;
  page.on('request', (request) => {
    if (!AWAITED_REQUESTS.includes(request.resourceType())) return;
    pending.add(request);
    requests++;
  });
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  const rendered = (): number => activity(take.recording.runs[0]);

  return async () => {
    await take.settle();
    const deadline = Date.now() + LONGEST_WAIT_MS + quietMs;
    while (quietMs > 0 && Date.now() < deadline && !page.isClosed()) {
      const before = rendered() + requests + pending.size;
      const wasLoading = pending.size > 0;
      await sleep(quietMs);
      await take.settle();
      if (rendered() > 0 && !wasLoading && rendered() + requests === before) return;
    }
    // What is still open by now is a stream or a long poll, and is not waited for again.
    pending.clear();
  };
}
