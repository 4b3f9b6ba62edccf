import type { CaptureOptions, PageStatus } from '../../src/capture/api.ts';

export type PageState =
  | { kind: 'connecting' }
  /** A browser page or a store page, where extensions cannot run. */
  | { kind: 'restricted' }
  /** The page was loaded before the extension. */
  | { kind: 'needs-reload' }
  /** The status of all frames together; no renderers means no React so far. */
  | ({ kind: 'connected' } & PageStatus);

export interface RecordingListener {
  /** Each chunk's JSON text once, in order within its source, not yet validated. */
  chunk(text: string): void;
  /** The page stopped by itself, and all its data has arrived. */
  ended(message: string): void;
}

export interface LiveRecording {
  /** Resolves once the last chunk has been handed to the listener. */
  stop(): Promise<void>;
}

/** The tab that DevTools inspects. */
export interface InspectedPage {
  state(): PageState;
  /** Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** Resolves once the page is really recording, and rejects with a message for the user. */
  record(options: CaptureOptions & { reload: boolean }, listener: RecordingListener): Promise<LiveRecording>;
}

/** What the panel needs from its surroundings: DevTools, or a plain page. */
export interface Host {
  /** Absent on a plain page. */
  page?: InspectedPage;
  theme(): 'light' | 'dark';
  onTheme(listener: () => void): () => void;
}
