/** The `source` in the `detail` of every entry that a `@profile` rule emits. */
export const CSS_ENTRY_SOURCE = 'render-profiler/css';

export interface CssClient {
  /** Measured as if each had a `@profile` rule of that name. */
  selectors: string[];
  warn(message: string): void;
}

/** Where capture meets the `@profile` runtime, a separate script that may load before it, after it or never. */
export interface CssLink {
  /** Set by capture while it records. */
  recording?: CssClient;
  onRecordingChange?(): void;
  /** Called inside a commit, as React begins to remove components. `onCommit` follows in the same task. */
  onRemoving?(): void;
  /** Called inside a commit, once React has changed the DOM. */
  onCommit?(id: number): void;
  /** The page's one runtime, whichever copy of the code made it. Returns a function that lets it go. */
  retain?(client: CssClient): () => void;
}

const LINK = Symbol.for('render-profiler.css');

export function cssLink(page: Window): CssLink {
  if (!(LINK in page)) Object.defineProperty(page, LINK, { value: {} });
  return Reflect.get(page, LINK);
}
