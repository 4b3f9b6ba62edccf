import type { RootRecord } from '../session/records/source.ts';

export interface CaptureOptions {
  /** Store short before and after previews of changed values. */
  previews: boolean;
  /** Time function bodies where React's build has no timers. */
  bodyTimes: boolean;
}

export type RendererStatus = Pick<RootRecord, 'rendererName' | 'reactVersion' | 'build'> & {
  supported: boolean;
};

export interface PageStatus {
  /** `disabled` by the page, or installed `late`, after React had loaded. */
  hook: 'ready' | 'disabled' | 'late';
  renderers: RendererStatus[];
}

/** What is needed to find components in their scripts. It holds the app's code, so it is never stored. */
export interface CodeListing {
  source: string;
  scripts: string[];
  types: { id: number; name: string; code: string }[];
}

/** Where a recording goes. The extension, `recorder.js` and the Playwright driver each bring one. */
export interface CaptureSink {
  /** The JSON text of each chunk, in order. */
  chunk(text: string, seq: number): void;
  code?(listing: CodeListing): void;
  /** Capture stopped by itself, at a limit or on a fault; a notice in the last chunk says why. */
  ended?(message: string): void;
}

export interface ActiveCapture {
  /** The `source` of its chunks. */
  readonly source: string;
  /** Writes what is buffered now, as when the page is about to go away. */
  flush(): void;
  /** Writes what is buffered, and from now on does so right after each commit. */
  flushEachCommit(): void;
  /** Writes the last chunk and takes away everything that recording added to the page. */
  stop(reason?: string): void;
}

/** A component type, or one instance of it, by its ids in a source. */
export interface ComponentRef {
  source: string;
  type: number;
  instance?: number;
  /** What to call it, where a source map knows better than the page. */
  name?: string;
}

/** One for each document, made by `installCapture(window)` before React loads. */
export interface Capture {
  status(): PageStatus;
  /** Calls back at once when a renderer appears or its build becomes known; returns a function that unsubscribes. */
  onStatus(listener: () => void): () => void;
  /** Stops any recording under way first. */
  start(sink: CaptureSink, options?: Partial<CaptureOptions>): ActiveCapture;
  /** Outlines those that are still mounted, also after their recording has stopped. An empty list clears. */
  outline(refs: ComponentRef[]): void;
  /** The app's function or class, out of any `memo` and `forwardRef`, while the page still has it. */
  functionOf(ref: ComponentRef): object | undefined;
  /** Flashes each component as it renders, with or without a recording. */
  flashRenders(on: boolean): void;
}
