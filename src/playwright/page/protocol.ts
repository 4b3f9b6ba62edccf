import type { CaptureOptions, CodeListing, PageStatus } from '../../capture/api.ts';

/** The Playwright binding through which a document talks to Node. */
export const SEND_BINDING = '__RENDER_PROFILER_SEND__';
/** The global through which Node talks to a document. */
export const DRIVER_GLOBAL = '__RENDER_PROFILER_DRIVER__';

/** `take` numbers each start, so that a document which missed a stop cannot write into the next recording. */
export type PageMessage =
  | { kind: 'loaded' }
  | { kind: 'chunk'; take: number; text: string }
  | { kind: 'leaving'; take: number; source: string }
  | { kind: 'code'; take: number; listing: CodeListing };

export interface PageDriver {
  start(take: number, options: Partial<CaptureOptions>): void;
  /** Waits for the next paint and for the work queued behind it, then sends what is buffered. */
  settle(): Promise<void>;
  /** Resolves once Node has everything that this document recorded. */
  stop(): Promise<PageStatus>;
  /** Fetches a script or a source map with this document's own rights. */
  fetchText(url: string, maxBytes: number): Promise<{ text: string } | { error: string }>;
}
