import type { CodeListing } from '../capture/api.ts';
import type { Chunk } from '../session/chunk.ts';
import type { PlaceRecord } from '../session/records/components.ts';
import { describePlace } from './describe-place.ts';
import type { FetchText } from './fetch-text.ts';
import { findFunction, type Match } from './find-function.ts';
import { importedUrls, type Script } from './script.ts';
import { createScriptStore, type ScriptStore } from './script-store.ts';
import { type LoadedMap, loadMap } from './source-map.ts';

const TIME_LIMIT = 10_000;
const MAX_SCRIPTS = 3000;
const PLACES_PER_CHUNK = 200;
/** The longest that the search holds the thread. */
const SLICE = 20;
/** Text this short may well stand in a script that could not be read, too. */
const DISTINCTIVE_LENGTH = 40;
const OUT_OF_TIME = 'Looking for its source took too long.';

type ListedType = CodeListing['types'][number];

/**
 * Resolves to chunk texts that give each listed type a place, or a note on why it has none. They belong after
 * the chunks that define those types. It settles soon after `signal` aborts, or after ten seconds without one.
 */
export type PlaceFinder = (listing: CodeListing, signal?: AbortSignal) => Promise<string[]>;

/** Returns a function to await in a long loop, which lets other tasks, and the abort, run. */
function createPacer(): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart < SLICE) return;
    await new Promise((resolve) => setTimeout(resolve));
    sliceStart = performance.now();
  };
}

/** Each type's match, or the note that says why there is none. */
async function locate(
  listing: CodeListing,
  store: ScriptStore,
  signal: AbortSignal,
): Promise<Map<ListedType, Match | string>> {
  const results = new Map<ListedType, Match | string>();
  const pace = createPacer();
  const asked = new Set<string>();
  let missing = listing.types.filter(({ code }) => code !== '' && !/\[native code\]\s*\}$/.test(code));
  let urls = listing.scripts;
  let failure: string | undefined;
  for (let listed = true; missing.length > 0 && urls.length > 0 && !signal.aborted; listed = false) {
    urls = [...new Set(urls)].filter((url) => !asked.has(url)).slice(0, MAX_SCRIPTS - asked.size);
    for (const url of urls) asked.add(url);
    const { scripts, failures } = await store(listing.source, urls, signal);
    if (listed) failure = failures[0];
    for (const type of missing) {
      await pace();
      if (signal.aborted) break;
      const match = findFunction(scripts, type.name, type.code);
      if (match === 'ambiguous') results.set(type, 'Its code stands in more than one place.');
      else if (match !== 'missing' && (!failure || type.code.length >= DISTINCTIVE_LENGTH)) {
        results.set(type, match);
      }
    }
    missing = missing.filter((type) => !results.has(type));
    urls = missing.length > 0 ? scripts.flatMap(importedUrls) : [];
  }
  const unread = failure && `A script could not be fetched (${failure.slice(0, 200)}).`;
  const note = signal.aborted ? OUT_OF_TIME : (unread ?? "Its code is in none of the page's script files.");
  for (const type of missing) results.set(type, note);
  return results;
}

function chunkTexts(source: string, places: PlaceRecord[]): string[] {
  return Array.from({ length: Math.ceil(places.length / PLACES_PER_CHUNK) }, (_, index) => {
    const start = index * PLACES_PER_CHUNK;
    return JSON.stringify({ source, places: places.slice(start, start + PLACES_PER_CHUNK) } satisfies Chunk);
  });
}

/** A finder keeps the scripts and maps that it has read, so make one for a recording and then let it go. */
export function createPlaceFinder(fetchText: FetchText): PlaceFinder {
  const store = createScriptStore(fetchText);
  const maps = new WeakMap<Script, LoadedMap>();

  return async (listing, signal = AbortSignal.timeout(TIME_LIMIT)) => {
    const results = await locate(listing, store, signal);
    const pace = createPacer();
    const places: PlaceRecord[] = [];
    for (const type of listing.types) {
      const match = results.get(type) ?? 'It is a bound or built-in function, with no code to look for.';
      if (typeof match === 'string') {
        places.push({ type: type.id, note: match });
        continue;
      }
      await pace();
      let map: LoadedMap = OUT_OF_TIME;
      if (!signal.aborted) map = maps.get(match.script) ?? (await loadMap(match.script, fetchText, signal));
      if (!signal.aborted) maps.set(match.script, map);
      places.push({ type: type.id, ...describePlace(type, match, map) });
    }
    return chunkTexts(listing.source, places);
  };
}
