import { overviewOf } from '../../src/analysis/commits.ts';
import { countOf, formatCount } from '../../src/analysis/format.ts';
import { addNotice, appendChunk, createRecording, type Recording } from '../../src/session/recording.ts';
import { useCurrent } from '../store/current.ts';
import { causeOf } from '../store/messages.ts';
import { keep } from './keep.ts';
import { addEntry, changeEntry, countCommits, show, useLibrary } from './library.ts';

/** Over all pages and frames, as capture holds each one to. More would put the panel itself at risk. */
const MAX_RENDERS = 6_000_000;
const LEAST_INTERVAL_MS = 250;
/** Redrawing gets at most this share of the time, so the panel takes little from the app that it measures. */
const REDRAW_SHARE = 0.1;

function nextOrdinal(): number {
  const ordinals = useLibrary
    .getState()
    .entries.map(({ name }) => Number(/^Recording (\d{1,6})\b/.exec(name)?.[1] ?? 0));
  return Math.max(0, ...ordinals) + 1;
}

/** The number comes first, because a narrow toolbar shows only the start. */
function defaultName(ordinal: number, { runs }: Recording): string {
  const url = runs[0].sources.find((source) => source.frame === undefined)?.url ?? '';
  const host = URL.canParse(url) && new URL(url).host;
  return host ? `Recording ${ordinal} · ${host}` : `Recording ${ordinal}`;
}

/** Builds a recording from a page's chunks, and passes it on to the views and the database as it grows. */
export class LiveFeed {
  readonly #recording = createRecording({ createdAt: new Date().toISOString() });
  #listed: { id: string; ordinal: number; named: boolean } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #interval = LEAST_INTERVAL_MS;
  #refused = 0;
  #firstRefusal = '';
  #onFull: ((message: string) => void) | undefined;

  /** `onFull` is called once, when the recording should be stopped for its size. */
  constructor(onFull: (message: string) => void) {
    this.#onFull = onFull;
  }

  add(text: string): void {
    try {
      appendChunk(this.#recording, text);
    } catch (error) {
      this.#refused++;
      this.#firstRefusal ||= causeOf(error);
    }
    this.#timer ??= setTimeout(() => this.publish(), this.#interval);
  }

  /** Lists and shows the recording. Until then, a page that fails to start leaves the open one alone. */
  show(): void {
    const ordinal = nextOrdinal();
    const id = addEntry(defaultName(ordinal, this.#recording), this.#recording);
    this.#listed = { id, ordinal, named: this.#recording.runs[0].sources.length > 0 };
    show(id, this.#recording);
    this.publish();
  }

  publish(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#listed) return;
    const { id, ordinal, named } = this.#listed;
    const [session] = this.#recording.runs;
    this.#noteRefusals();
    if (overviewOf(session).renders > MAX_RENDERS) this.#noteFull();
    if (!named && session.sources.length > 0) {
      this.#listed.named = true;
      changeEntry(id, { name: defaultName(ordinal, this.#recording) });
    }
    changeEntry(id, { commits: countCommits(this.#recording) });
    keep(id, this.#recording);

    if (useCurrent.getState().session !== session) return;
    const start = performance.now();
    useCurrent.setState({ revision: session.revision });
    // React renders a store's change in a microtask, which is queued by now.
    queueMicrotask(() => {
      this.#interval = Math.max(LEAST_INTERVAL_MS, (performance.now() - start) / REDRAW_SHARE);
    });
  }

  #noteFull(): void {
    if (!this.#onFull) return;
    const message = `Recording stopped at the limit of ${formatCount(MAX_RENDERS)} renders.`;
    addNotice(this.#recording, { kind: 'limit', message });
    this.#onFull(message);
    this.#onFull = undefined;
  }

  #noteRefusals(): void {
    if (this.#refused === 0) return;
    const message = `Left out ${countOf(this.#refused, 'damaged chunk')} from the page: ${this.#firstRefusal}.`;
    addNotice(this.#recording, { kind: 'dropped', message, count: this.#refused });
    this.#refused = 0;
    this.#firstRefusal = '';
  }
}
