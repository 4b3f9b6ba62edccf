import type { ToPanel } from '../../background/protocol.ts';
import type { CaptureOptions } from '../../src/capture/api.ts';
import { type FrameRef, Receiver } from '../../src/transport/receiver.ts';
import { ask, openPanelPort, type PanelPort } from './background-client.ts';
import type { LiveRecording, RecordingListener, RecordOptions } from './host.ts';
import type { PageWatch } from './page-watch.ts';
import { SourcePlaces } from './source-places.ts';

const START_LIMIT = 30_000;
/** A page that says nothing for this long after Stop is given up, and its end shown as a gap. */
const SILENCE_LIMIT = 15_000;
const NO_START = 'The page did not start recording. It may be paused in the debugger, or still loading.';

const ignore = (): void => {};

/** One recording of the inspected tab, through all of its documents. */
export class TabRecording implements LiveRecording {
  readonly #options: CaptureOptions;
  readonly #listener: RecordingListener;
  readonly #receiver: Receiver;
  readonly #port: PanelPort;
  readonly #places = new SourcePlaces();
  #onRecording = ignore;
  #onEnding = (_message: string): void => {};
  #onProgress = ignore;
  #stopWatching = ignore;
  #stopped: Promise<void> | undefined;
  #placesFound: Promise<void> | undefined;

  constructor(
    { previews, bodyTimes, selectors = [] }: RecordOptions,
    listener: RecordingListener,
    onSource: (id: string, frame: FrameRef) => void,
  ) {
    this.#options = { previews, bodyTimes };
    this.#listener = listener;
    this.#receiver = new Receiver(
      { id: crypto.randomUUID(), options: this.#options, selectors },
      {
        post: (to, message) => this.#port.post({ to, message }),
        recording: () => this.#onRecording(),
        source: onSource,
        chunk: (text) => listener.chunk(text),
        code: (text, frame) => this.#places.add(text, frame),
        ending: (message) => this.#onEnding(message),
      },
    );
    this.#port = openPanelPort(
      (message) => this.#receive(message),
      // The background disarms a tab whose panel is slow to come back.
      () => void (this.#stopped ?? ask('arm', this.#options).catch(ignore)),
    );
  }

  /** Resolves once the top frame is really recording. */
  async start(reload: boolean, watch: PageWatch): Promise<void> {
    try {
      await new Promise<void>((resolve, reject) => {
        this.#onEnding = (message) => reject(new Error(message));
        const recording = new Promise<void>((started) => {
          this.#onRecording = started;
        });
        Promise.all([recording, this.#inject(reload)]).then(() => resolve(), reject);
        setTimeout(() => reject(new Error(NO_START)), START_LIMIT);
      });
    } catch (error) {
      this.#stopped = ask('disarm').catch(ignore);
      this.#port.close();
      throw error;
    }
    this.#onEnding = (message) => void this.stop().then(() => this.#listener.ended(message));
    this.#stopWatching = watch.onLook(() => this.#attachMissed(watch));
  }

  stop(): Promise<void> {
    this.#stopped ??= this.#drain();
    return this.#stopped;
  }

  async placesSettled(): Promise<void> {
    await this.#stopped;
    await this.#placesFound;
  }

  async #inject(reload: boolean): Promise<void> {
    await ask('arm', this.#options);
    if (reload) await ask('reload');
    else await ask('attach', this.#options);
  }

  /** A page that was in the back/forward cache before Record was pressed comes back with no relay. */
  #attachMissed(watch: PageWatch): void {
    for (const { frameId, linked, status } of watch.frames) {
      if (linked || status.renderers.length === 0) continue;
      this.#receiver.noteLate(frameId);
      ask('attach', this.#options, frameId).catch(ignore);
    }
  }

  #receive(message: ToPanel): void {
    if (message.type === 'gone') this.#receiver.noteGone(message.from.id);
    else this.#receiver.receive(message.from, message.message);
    this.#onProgress();
  }

  async #drain(): Promise<void> {
    this.#stopWatching();
    this.#receiver.stop();
    await this.#allArrived();
    // Only now, since a restarted background turns away the frames of a tab that is not armed.
    await ask('disarm').catch(ignore);
    await this.#allArrived();
    this.#port.close();
    this.#receiver.finish();
    this.#placesFound = this.#places.resolve((text) => this.#listener.chunk(text));
  }

  #allArrived(): Promise<void> {
    return new Promise((resolve) => {
      let silence: number | undefined;
      this.#onProgress = () => {
        window.clearTimeout(silence);
        if (this.#receiver.drained) resolve();
        else silence = window.setTimeout(() => this.#giveUp(), SILENCE_LIMIT);
      };
      this.#onProgress();
    });
  }

  #giveUp(): void {
    this.#receiver.noteAllGone();
    this.#onProgress();
  }
}
