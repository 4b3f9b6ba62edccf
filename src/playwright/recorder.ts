import { readFileSync } from 'node:fs';
import type { BrowserContext, Frame } from 'playwright-core';
import type { Recording } from '../session/recording.ts';
import { Collector } from './collector.ts';
import { callDriver, driverCall, evaluateIn } from './driver-call.ts';
import { findPlaces, type SentListing } from './find-places.ts';
import type { RecordOptions } from './options.ts';
import { packageFile } from './package-file.ts';
import { type PageMessage, SEND_BINDING } from './page/protocol.ts';

/** One stretch of recording, over every page and frame of a browser context. */
export interface Take {
  /** Grows while recording. */
  readonly recording: Recording;
  /** Waits until each document has painted and gone idle, and has sent what it holds. */
  settle(): Promise<void>;
  stop(): Promise<Recording>;
}

export interface Recorder {
  start(options?: RecordOptions): Promise<Take>;
}

const recorders = new WeakMap<BrowserContext, Promise<Recorder>>();

/** Puts the hook into each document that the context loads from now on. It idles until `start`. */
export function attachRecorder(context: BrowserContext): Promise<Recorder> {
  const recorder = recorders.get(context) ?? createRecorder(context);
  recorders.set(context, recorder);
  return recorder;
}

function pageScript(name: string): string {
  return readFileSync(packageFile(`dist/lib/${name}`), 'utf8');
}

async function createRecorder(context: BrowserContext): Promise<Recorder> {
  // Only frames that announced themselves are called: one that never loads would never answer.
  const loaded = new WeakSet<Frame>();
  let takes = 0;
  let active: { collector: Collector; listings: SentListing[] } | undefined;

  await context.exposeBinding(SEND_BINDING, ({ frame }, message?: PageMessage) => {
    if (message?.kind === 'loaded') loaded.add(frame);
    else if (message?.take !== takes) return;
    else if (message.kind === 'chunk') active?.collector.addChunk(message.text);
    else if (message.kind === 'leaving') active?.collector.leaving.add(message.source);
    else active?.listings.push({ listing: message.listing, frame, url: frame.url() });
  });
  await context.addInitScript(pageScript('page-driver.js'));

  function inEachFrame<Result>(call: (frame: Frame) => Promise<Result>): Promise<Result[]> {
    const frames = context.pages().flatMap((page) => page.frames());
    return Promise.all(frames.filter((frame) => loaded.has(frame)).map(call));
  }

  async function start(options: RecordOptions = {}): Promise<Take> {
    if (active) throw new Error('This browser context is already being recorded.');
    const { previews = false, bodyTimes = true, sourceMaps = true } = options;
    const collector = new Collector();
    const listings: SentListing[] = [];
    active = { collector, listings };
    const script = `${driverCall('start', ++takes, { previews, bodyTimes })};\n${pageScript('page-css.js')}`;
    // A new document must know at once that it is being recorded, or its first mount is missed.
    const starter = await context.addInitScript(script);
    await inEachFrame((frame) => evaluateIn(frame, script));

    async function stop(): Promise<Recording> {
      // Older Playwright cannot take an init script away, but a later one can undo it.
      const withdrawn = starter ? starter.dispose() : context.addInitScript(driverCall('stop'));
      // It fails only if the context has closed, and then what has arrived is all there is.
      await withdrawn.catch(() => {});
      const statuses = await inEachFrame((frame) => callDriver(frame, 'stop'));
      active = undefined;
      for (const chunk of sourceMaps ? await findPlaces(listings) : []) collector.addChunk(chunk);
      collector.finish(statuses.filter((status) => status !== undefined));
      return collector.recording;
    }

    let stopped: Promise<Recording> | undefined;
    return {
      recording: collector.recording,
      settle: async () => void (await inEachFrame((frame) => callDriver(frame, 'settle'))),
      stop: () => (stopped ??= stop()),
    };
  }

  return { start };
}
