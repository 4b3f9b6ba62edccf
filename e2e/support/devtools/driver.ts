export type BrowserName = 'chromium' | 'firefox';

export interface LaunchOptions {
  /** Folders of unpacked extensions, installed in this order. Ours, from dist/, by default. */
  extensions?: string[];
  theme?: 'light' | 'dark';
  /** `bottom` by default. */
  dock?: 'bottom' | 'right';
  /** The height of DevTools at the bottom, or its width at the right. */
  dockSize?: number;
}

interface Mouse {
  move(x: number, y: number): Promise<void>;
  down(): Promise<void>;
  up(): Promise<void>;
  wheel(deltaX: number, deltaY: number): Promise<void>;
}

/** A document that can be driven: an inspected page, or the panel. */
export interface DocumentDriver {
  /** Runs an expression that gives a promise of text. */
  run(expression: string): Promise<string>;
  /** Real input, at points of the viewport. */
  mouse: Mouse;
  /** Real input, to the element that has the focus. A key is a character, or a name such as `Enter`. */
  keyboard: { press(key: string): Promise<void> };
}

export interface PanelDriver extends DocumentDriver {
  /** The text of the file that `act` downloads. */
  download(act: () => Promise<void>): Promise<string>;
  chooseFile(path: string): Promise<void>;
  /** The file and line that DevTools' own source view shows, if that is the selected tool. */
  shownSource(): Promise<{ url: string; line: number } | undefined>;
  /** Selects our tab again. */
  show(): Promise<void>;
  /** All of DevTools, as a PNG. */
  screenshot(): Promise<Buffer>;
  closeDevTools(): Promise<void>;
}

export interface TabDriver extends DocumentDriver {
  /** Begins to navigate, as the address bar does. */
  navigate(url: string): Promise<void>;
  activate(): Promise<void>;
  crash(): Promise<void>;
  /** The bytes that the page holds after garbage collection, its content scripts included. */
  heapSize(): Promise<number>;
  openPanel(): Promise<PanelDriver>;
  close(): Promise<void>;
}

export interface BrowserDriver {
  newTab(): Promise<TabDriver>;
  /** Returns the extension's id. */
  install(folder: string): Promise<string>;
  uninstall(id: string): Promise<void>;
  /** Stops an extension's background, as the browser does when it thinks it idle. */
  stopBackground(id: string): Promise<void>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1280, height: 900 };
export const DOCK_SIZE = 520;
