import { retainRuntime } from './runtime.ts';

export type { CssMeasureDetail } from './entries.ts';

export interface CssProfileOptions {
  /** Measured as if each had a `@profile` rule of that name. */
  selectors?: string[];
  /** Told of bad rules and unreadable sheets, once each. They go to the console by default. */
  onWarning?(message: string): void;
}

let release: (() => void) | undefined;

/** Measures the page's `@profile` rules. Importing this module calls it; call it again to give options. */
export function startCssProfile(options: CssProfileOptions = {}): void {
  const { selectors = [], onWarning = (message) => console.warn(`[render-profiler] ${message}`) } = options;
  const releaseOld = release;
  release = retainRuntime({ selectors, warn: onWarning });
  releaseOld?.();
}

/** Takes away every observer and listener, unless a recording still needs them. */
export function stopCssProfile(): void {
  release?.();
  release = undefined;
}

startCssProfile();
