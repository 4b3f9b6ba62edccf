import { type FetchText, fetchWithin } from './fetch-text.ts';
import { evaluatedModules, type Script } from './script.ts';

const MAX_SCRIPT_BYTES = 48 * 2 ** 20;
const MAX_STORED_BYTES = 128 * 2 ** 20;
const PARALLEL_FETCHES = 6;

interface FetchedScripts {
  scripts: Script[];
  /** Why each of the others is missing. */
  failures: string[];
}

export type ScriptStore = (source: string, urls: string[], signal: AbortSignal) => Promise<FetchedScripts>;

/**
 * Fetches each script once for a document. A later document fetches it again, since it may have been
 * edited, and keeps the same `Script` objects, and so their parsed maps, if it was not.
 */
export function createScriptStore(fetchText: FetchText): ScriptStore {
  const stored = new Map<string, { sources: Set<string>; scripts: Script[] }>();
  let storedBytes = 0;

  async function load(source: string, url: string, signal: AbortSignal): Promise<Script[]> {
    const known = stored.get(url);
    if (known?.sources.has(source)) return known.scripts;
    const text = await fetchWithin(fetchText, url, MAX_SCRIPT_BYTES, signal);
    if (known?.scripts[0].text === text) {
      known.sources.add(source);
      return known.scripts;
    }
    const growth = text.length - (known?.scripts[0].text.length ?? 0);
    if (storedBytes + growth > MAX_STORED_BYTES) throw new Error('the scripts are too large together');
    storedBytes += growth;
    const scripts = [{ url, text }, ...evaluatedModules({ url, text })];
    stored.set(url, { sources: new Set([source]), scripts });
    return scripts;
  }

  return async (source, urls, signal) => {
    const loaded: Script[][] = [];
    const failures: string[] = [];
    const queue = urls.entries();
    const work = async (): Promise<void> => {
      for (const [index, url] of queue) {
        try {
          loaded[index] = await load(source, url, signal);
        } catch (error) {
          failures.push(error instanceof Error ? error.message : String(error));
        }
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_FETCHES }, work));
    return { scripts: loaded.flat(), failures };
  };
}
