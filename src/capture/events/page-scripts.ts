import type { PageWindow } from '../probe.ts';

const MAX_SCRIPTS = 3000;
const MAX_URL_LENGTH = 4096;
const SCRIPT_PATH = /^[^?#]*\.[cm]?[jt]sx?(?:[?#]|$)/;
/** Fetching these again could repeat something that the app did. */
const APP_REQUEST = /^(?:fetch|xmlhttprequest|beacon|ping)$/;

/** The script files that the page has loaded. Bundlers remove a chunk's element, and modules have none. */
export function pageScripts({ document, performance }: PageWindow): string[] {
  const elements = Array.from(document.querySelectorAll<HTMLScriptElement>('script[src]'), ({ src }) => src);
  const resources = ((performance.getEntriesByType?.('resource') ?? []) as PerformanceResourceTiming[])
    .filter(({ name, initiatorType }) => SCRIPT_PATH.test(name) && !APP_REQUEST.test(initiatorType))
    .map(({ name }) => name);
  return [...new Set([...elements, ...resources])]
    .filter((url) => /^(?:https?|blob|file):/.test(url) && url.length <= MAX_URL_LENGTH)
    .slice(0, MAX_SCRIPTS);
}
