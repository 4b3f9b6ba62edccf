import type { CommitRecord } from '../session/records/commits.ts';
import type { NoticeRecord } from '../session/records/source.ts';
import type { ActiveCapture, CaptureOptions, CaptureSink, CodeListing } from './api.ts';
import { clip } from './clip.ts';
import { watchCssProfile } from './css/index.ts';
import { cssLink } from './css/link.ts';
import { describePage } from './describe-page.ts';
import { tidy } from './events/clock.ts';
import { startEventProbes } from './events/index.ts';
import { pageScripts } from './events/page-scripts.ts';
import type { PageHook } from './hook/index.ts';
import { ChunkWriter } from './output/chunk-writer.ts';
import type { PageWindow, Probe, ProbeContext } from './probe.ts';
import { ComponentTypes } from './react/component-types.ts';
import { type FiberRoot, nearestComponent } from './react/fiber.ts';
import { Instances } from './react/instances.ts';
import { CommitWatcher } from './react/watch-commits.ts';

export interface Limits {
  renders: number;
  /** Of all chunks together. A browser's longest string has about 536 million characters. */
  textLength: number;
}

export const LIMITS: Limits = { renders: 6_000_000, textLength: 400_000_000 };

const PROBES: Probe[] = [startEventProbes, watchCssProfile];
const FLUSH_DELAY = 200;
/** A page that never yields gets no timer, so this much is written at once. */
const MAX_WAITING_ROWS = 50_000;
const MAX_WAITING_COMMITS = 5000;

/** One recording of one document. An error of ours, anywhere in it, ends it with a notice. */
export class PageRecording implements ActiveCapture {
  readonly source = Math.random().toString(36).slice(2, 12);
  readonly types = new ComponentTypes();
  readonly instances = new Instances();

  readonly #window: PageWindow;
  readonly #sink: CaptureSink;
  readonly #limits: Limits;
  readonly #writer: ChunkWriter;
  readonly #commits: CommitWatcher;
  readonly #now: () => number;
  readonly #stops: (() => void)[] = [];
  readonly #beforeFlush: ((last: boolean) => void)[] = [];
  readonly #onCommit: Parameters<ProbeContext['onCommit']>[0][] = [];
  #code: CodeListing['types'] = [];
  #timer: number | undefined;
  #flushesEachCommit = false;
  #state: 'recording' | 'stopping' | 'stopped' = 'recording';

  constructor(
    window: PageWindow,
    hook: PageHook,
    sink: CaptureSink,
    options: CaptureOptions,
    limits: Limits,
  ) {
    const page = describePage(window, options);
    const writer = new ChunkWriter(this.source, page, (text, seq) => sink.chunk(text, seq));
    const { performance } = window;
    const css = cssLink(window);
    this.#window = window;
    this.#sink = sink;
    this.#limits = limits;
    this.#writer = writer;
    this.#now = () => performance.now();
    this.instances.onKey = (instance, key) => writer.addKey(instance, key);
    this.types.onDefine = (type, code) => {
      writer.add('types', type);
      if (sink.code) this.#code.push({ id: type.id, name: type.name, code });
    };
    const { types, instances } = this;
    this.#commits = new CommitWatcher({
      ...{ window, hook, options, writer, types, instances },
      guard: this.#guard,
      now: this.#now,
      wake: () => this.#wake(),
      onRemoving: () => css.onRemoving?.(),
      onMutated: (commit) => css.onCommit?.(commit),
      onCommitted: (root, record) => this.#afterCommit(root, record),
    });
    this.#guard(() => {
      this.#commits.start();
      const context = this.#probeContext(hook, options, page.start);
      for (const probe of PROBES) this.#stops.push(probe(context));
      this.#wake();
    })();
  }

  flush(): void {
    this.#guard(() => this.#flushUnlessBusy())();
  }

  flushEachCommit(): void {
    this.#flushesEachCommit = true;
    this.flush();
  }

  stop(reason?: string): void {
    this.#end(reason === undefined ? undefined : { kind: 'note', message: clip(reason, 1000) });
  }

  readonly #guard: ProbeContext['guard'] =
    (callback) =>
    (...args) => {
      if (this.#state === 'stopped') return undefined;
      try {
        return callback(...args);
      } catch (error) {
        this.#fail(error);
        return undefined;
      }
    };

  #probeContext(hook: PageHook, options: CaptureOptions, start: number): ProbeContext {
    return {
      window: this.#window,
      options,
      start,
      guard: this.#guard,
      roots: () => hook.roots().map(({ root }) => root),
      beforeFlush: (callback) => void this.#beforeFlush.push(callback),
      onCommit: (callback) => void this.#onCommit.push(callback),
      emit: (table, record) => {
        this.#writer.add(table, record);
        this.#wake();
      },
      typeIdOf: (fiber) => {
        const component = nearestComponent(fiber);
        return component ? this.types.of(component).id : undefined;
      },
    };
  }

  #afterCommit(root: FiberRoot, record: CommitRecord): void {
    for (const callback of this.#onCommit) callback(root, record);
    const { rows, commits } = this.#writer;
    if (this.#commits.renders >= this.#limits.renders) {
      this.#reachLimit(`${this.#limits.renders.toLocaleString('en-US')} renders`);
    } else if (rows.length > MAX_WAITING_ROWS || commits.length > MAX_WAITING_COMMITS) {
      this.#flushUnlessBusy();
    } else if (this.#flushesEachCommit) {
      void Promise.resolve().then(() => this.flush());
    }
    this.#wake();
  }

  #wake(): void {
    if (this.#timer !== undefined || this.#state !== 'recording') return;
    this.#timer = this.#window.setTimeout(() => {
      this.#timer = undefined;
      this.flush();
    }, FLUSH_DELAY);
  }

  /** A commit under way is written after its end, which wakes the timer again. */
  #flushUnlessBusy(): void {
    if (this.#commits.openCommits > 0 || this.#state !== 'recording') return;
    for (const callback of this.#beforeFlush) callback(false);
    if (this.#state === 'recording') this.#write(false);
    if (this.#writer.written >= this.#limits.textLength) {
      this.#reachLimit(`${Math.round(this.#limits.textLength / 1e6)} MB`);
    }
  }

  #write(isLast: boolean): void {
    this.#writer.flush(tidy(this.#now()), isLast);
    if (this.#code.length === 0) return;
    const types = this.#code.splice(0);
    this.#sink.code?.({ source: this.source, scripts: pageScripts(this.#window), types });
  }

  #reachLimit(limit: string): void {
    this.#endByItself({ kind: 'limit', message: `Recording stopped at its limit of ${limit}.` });
  }

  #fail(error: unknown): void {
    const cause = error instanceof Error ? error.message : 'unknown error';
    const message = `Recording stopped on an error in the profiler: ${clip(cause, 500)}`;
    if (this.#state === 'stopping') this.#writer.add('notices', { kind: 'error', message });
    else this.#endByItself({ kind: 'error', message });
  }

  #endByItself(notice: NoticeRecord): void {
    if (this.#state !== 'recording') return;
    this.#end(notice);
    attempt(() => this.#sink.ended?.(notice.message));
  }

  /** Each step is tried whatever became of the one before, so that nothing stays in the page. */
  #end(notice: NoticeRecord | undefined): void {
    if (this.#state !== 'recording') return;
    this.#state = 'stopping';
    if (notice) this.#writer.add('notices', notice);
    for (const callback of this.#beforeFlush.splice(0)) this.#guard(callback)(true);
    const clearTimer = (): void => this.#window.clearTimeout(this.#timer);
    for (const stop of [clearTimer, ...this.#stops.splice(0), ...this.#commits.cleanups()])
      this.#guard(stop)();
    this.#state = 'stopped';
    this.#onCommit.length = 0;
    this.types.onDefine = undefined;
    this.instances.onKey = undefined;
    attempt(() => this.#write(true));
  }
}

/** For the last steps, whose failure there is nobody left to tell of. */
function attempt(step: () => void): void {
  try {
    step();
  } catch {}
}
