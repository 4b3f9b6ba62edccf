import type { CodeListing } from '../capture/api.ts';
import { findFunction, type Match } from './find-function.ts';
import { createPacer } from './pace.ts';
import { importedUrls, type Script } from './script.ts';
import type { ScriptStore } from './script-store.ts';

export type ListedType = CodeListing['types'][number];

export const OUT_OF_TIME = 'Looking for its source took too long.';
const MAX_SCRIPTS = 3000;
/** Text this short may well stand in a script that could not be read, too. */
const DISTINCTIVE_LENGTH = 40;

const hasCode = ({ code }: ListedType): boolean => code !== '' && !/\[native code\]\s*\}$/.test(code);

interface Located {
  /** Where each type's code stands, or the note that says why that is not known. */
  results: Map<ListedType, Match[] | string>;
  /** All that were read. */
  scripts: Script[];
}

export async function locate(
  listing: CodeListing,
  store: ScriptStore,
  signal: AbortSignal,
): Promise<Located> {
  const results = new Map<ListedType, Match[] | string>(
    listing.types.map((type) => [type, 'It is a bound or built-in function, with no code to look for.']),
  );
  const pace = createPacer();
  const read: Script[][] = [];
  const asked = new Set<string>();
  let missing = listing.types.filter(hasCode);
  let urls = listing.scripts;
  let failure: string | undefined;
  for (let listed = true; missing.length > 0 && urls.length > 0 && !signal.aborted; listed = false) {
    urls = [...new Set(urls)].filter((url) => !asked.has(url)).slice(0, MAX_SCRIPTS - asked.size);
    for (const url of urls) asked.add(url);
    const { scripts, failures } = await store(listing.source, urls, signal);
    read.push(scripts);
    if (listed) failure = failures[0];
    for (const type of missing) {
      await pace();
      if (signal.aborted) break;
      const matches = findFunction(scripts, type.name, type.code);
      if (matches.length > 0 && (!failure || type.code.length >= DISTINCTIVE_LENGTH))
        results.set(type, matches);
    }
    missing = missing.filter((type) => typeof results.get(type) === 'string');
    urls = missing.length > 0 ? scripts.flatMap(importedUrls) : [];
  }
  const unread = failure && `A script could not be fetched (${failure.slice(0, 200)}).`;
  const note = signal.aborted
    ? OUT_OF_TIME
    : (unread ?? "Its code was not found in the page's script files.");
  for (const type of missing) results.set(type, note);
  return { results, scripts: read.flat() };
}
