// Built into one classic script, which Playwright runs in every document before the page's own.
import type { ActiveCapture } from '../../capture/api.ts';
import { installCapture } from '../../capture/index.ts';
import { fetchInPage } from '../../places/fetch-text.ts';
import { handOver, takeOver } from './hand-over.ts';
import { DRIVER_GLOBAL, type PageDriver, type PageMessage, SEND_BINDING } from './protocol.ts';

// Taken now, because the page or Playwright's fake clock may replace them.
const { requestAnimationFrame, requestIdleCallback, setTimeout } = window;
const LONGEST_IDLE_WAIT_MS = 1000;
const ENVELOPE = ['source', 'seq', 'page', 'time', 'last'];

function untilIdle(): Promise<void> {
  return new Promise((resolve) => {
    const whenIdle = (): number => (requestIdleCallback ?? setTimeout)(() => resolve());
    // A frame that is out of sight never paints.
    if (window === top) requestAnimationFrame(whenIdle);
    else whenIdle();
    setTimeout(resolve, LONGEST_IDLE_WAIT_MS);
  });
}

function isEmpty(chunk: string): boolean {
  return chunk.length < 4000 && Object.keys(JSON.parse(chunk)).every((key) => ENVELOPE.includes(key));
}

/** Keeps a document in which nothing happens, such as a new tab's about:blank, out of the recording. */
function fromFirstContent(pass: (chunk: string) => void): (chunk: string) => void {
  let held: string[] | undefined = [];
  return (chunk) => {
    if (held && isEmpty(chunk)) return void held.push(chunk);
    for (const text of [...(held ?? []), chunk]) pass(text);
    held = undefined;
  };
}

function installDriver(binding: (message: PageMessage) => Promise<void>): void {
  const capture = installCapture(window);
  let active: ActiveCapture | undefined;
  let activeTake = 0;
  let delivered: Promise<unknown> = Promise.resolve();
  const undelivered = new Set<PageMessage>();

  function send(message: PageMessage): void {
    undelivered.add(message);
    // The binding rejects once Playwright has gone, which must not reach the page's error handlers.
    delivered = binding(message).then(
      () => undelivered.delete(message),
      () => {},
    );
  }

  // Only a page of the same origin can take over what is left, so from here on nothing is kept back.
  function leave(): void {
    if (!active) return;
    active.flushEachCommit();
    send({ kind: 'leaving', take: activeTake, source: active.source });
  }

  function unload(): void {
    void driver.stop();
    handOver([...undelivered]);
  }

  const driver: PageDriver = {
    start(take, options) {
      // A document that loads just as recording starts is told twice.
      if (active && take === activeTake) return;
      activeTake = take;
      active = capture.start(
        {
          chunk: fromFirstContent((text) => send({ kind: 'chunk', take, text })),
          code: (listing) => send({ kind: 'code', take, listing }),
        },
        options,
      );
      addEventListener('beforeunload', leave);
      addEventListener('pagehide', unload);
    },
    async settle() {
      await untilIdle();
      active?.flush();
      await delivered;
    },
    async stop() {
      removeEventListener('beforeunload', leave);
      removeEventListener('pagehide', unload);
      active?.stop();
      active = undefined;
      await delivered;
      return capture.status();
    },
    fetchText: (url, maxBytes) =>
      fetchInPage(url, { maxBytes, signal: new AbortController().signal }).then(
        (text) => ({ text }),
        (error: Error) => ({ error: error.message }),
      ),
  };
  Object.defineProperty(window, DRIVER_GLOBAL, { value: driver });
  send({ kind: 'loaded' });
  for (const message of takeOver()) send(message);
}

if (!(DRIVER_GLOBAL in window)) installDriver(Reflect.get(window, SEND_BINDING));
