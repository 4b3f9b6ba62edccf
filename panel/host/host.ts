import type { CaptureOptions, ComponentRef, PageStatus } from '../../src/capture/api.ts';

export type PageState =
  | { kind: 'connecting' }
  /** A browser page or a store page, where extensions cannot run. */
  | { kind: 'restricted' }
  /** The page was loaded before the extension. */
  | { kind: 'needs-reload' }
  /** The status of all frames together; no renderers means no React so far. */
  | ({ kind: 'connected' } & PageStatus);

export interface RecordOptions extends CaptureOptions {
  reload: boolean;
  /** Measures time to paint for elements that match each, as a `@profile` rule would. */
  selectors?: string[];
}

export interface RecordingListener {
  /**
   * Each chunk's JSON text once, in order within its source, not yet validated. Gaps and places come as
   * chunks too, and places may come after the recording has stopped.
   */
  chunk(text: string): void;
  /** The page stopped by itself, and all its data has arrived. */
  ended(message: string): void;
}

export interface LiveRecording {
  /** Resolves once the page's last chunk has been handed to the listener. */
  stop(): Promise<void>;
  /** Resolves once no source map is being read any more, which a large app's can be for a while after Stop. */
  placesSettled(): Promise<void>;
}

export type { ComponentRef };

/** A place in a script that the browser ran. Lines and columns count from 1. */
export interface ScriptPlace {
  url: string;
  line: number;
  column: number;
}

/** The tab that DevTools inspects. */
export interface InspectedPage {
  state(): PageState;
  /** Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** Resolves once the page is really recording, and rejects with a message for the user. */
  record(options: RecordOptions, listener: RecordingListener): Promise<LiveRecording>;
  reload(): void;
  /** Outlines these components on the page, in place of any outlined before; none clears the outline. */
  outline(components: ComponentRef[]): void;
  /** Flashes renders on the page with their counts. The choice holds through reloads. */
  flashRenders(on: boolean): void;
  /** Shows a component's source in DevTools, and rejects with a message for the user. */
  openSource(place: ScriptPlace | undefined, component: ComponentRef[]): Promise<void>;
}

/** What the panel needs from its surroundings: DevTools, or a plain page. */
export interface Host {
  /** Absent on a plain page. */
  page?: InspectedPage;
  theme(): 'light' | 'dark';
  onTheme(listener: () => void): () => void;
}
