import type { CodeListing } from '../capture/api.ts';
import type { Chunk } from '../session/chunk.ts';
import type { PlaceRecord } from '../session/records/components.ts';
import { describePlace, type Place } from './describe-place.ts';
import type { FetchText } from './fetch-text.ts';
import { createPathShortener } from './file-path.ts';
import { findDeclaration, type Match } from './find-function.ts';
import { type ListedType, locate, OUT_OF_TIME } from './locate.ts';
import { runtimeName } from './names.ts';
import { createPacer } from './pace.ts';
import type { Script } from './script.ts';
import { createScriptStore } from './script-store.ts';
import { type LoadedMap, loadMap } from './source-map.ts';

const TIME_LIMIT = 10_000;
const PLACES_PER_CHUNK = 200;
const MAX_COPIES = 8;
const WRAPPED: Place = { note: 'A wrapper made it, whose code other components share.' };
const AMBIGUOUS: Place = { note: 'Its code stands in more than one place.' };

/**
 * Resolves to chunk texts that give each listed type a place, or a note on why it has none. They belong after
 * the chunks that define those types. It settles soon after `signal` aborts, or after ten seconds without one.
 */
export type PlaceFinder = (listing: CodeListing, signal?: AbortSignal) => Promise<string[]>;

function chunkTexts(source: string, places: PlaceRecord[]): string[] {
  return Array.from({ length: Math.ceil(places.length / PLACES_PER_CHUNK) }, (_, index) => {
    const start = index * PLACES_PER_CHUNK;
    return JSON.stringify({ source, places: places.slice(start, start + PLACES_PER_CHUNK) } satisfies Chunk);
  });
}

const isSameSource = (a: Place, b: Place): boolean =>
  a.line !== undefined && a.file === b.file && a.line === b.line && a.column === b.column;

/** A finder keeps the scripts and maps that it has read, so make one for a recording and then let it go. */
export function createPlaceFinder(fetchText: FetchText): PlaceFinder {
  const store = createScriptStore(fetchText);
  const shortenPaths = createPathShortener();
  const namesByCode = new Map<string, Set<string>>();
  const maps = new WeakMap<Script, LoadedMap>();

  async function mapOf(script: Script, signal: AbortSignal): Promise<LoadedMap> {
    const known = maps.get(script);
    if (known || signal.aborted) return known ?? OUT_OF_TIME;
    const map = await loadMap(script, fetchText, signal);
    if (!signal.aborted) maps.set(script, map);
    return map;
  }

  /** A bundler may put one module in several chunks; such copies lead to the same place. */
  async function placeOf(type: ListedType, matches: Match[], signal: AbortSignal): Promise<Place> {
    if (matches.length > MAX_COPIES) return AMBIGUOUS;
    const places: Place[] = [];
    try {
      for (const match of matches) places.push(describePlace(type, match, await mapOf(match.script, signal)));
    } catch {
      // The map parsed, but holds values of the wrong kind.
      return { note: 'The source map is broken.' };
    }
    return places.slice(1).every((place) => isSameSource(place, places[0])) ? places[0] : AMBIGUOUS;
  }

  /** `styled` and other wrappers give one function text to many components, each with a `displayName`. */
  function isWrapper({ name, code }: ListedType, matches: Match[]): boolean {
    const isItsOwn = matches.some(({ script, offset }) => runtimeName(script.text, offset)?.text === name);
    return !isItsOwn && Number(namesByCode.get(code)?.size) > 1;
  }

  async function placeBehindWrapper(
    type: ListedType,
    scripts: Script[],
    signal: AbortSignal,
  ): Promise<Place> {
    const matches = findDeclaration(scripts, type.name);
    if (matches.length !== 1) return WRAPPED;
    return placeOf({ ...type, code: `function ${type.name}(` }, matches, signal);
  }

  return async (listing, signal = AbortSignal.timeout(TIME_LIMIT)) => {
    const pace = createPacer();
    const places: PlaceRecord[] = [];
    for (const { name, code } of listing.types)
      namesByCode.set(code, (namesByCode.get(code) ?? new Set()).add(name));
    const { results, scripts } = await locate(listing, store, signal);
    for (const [type, found] of results) {
      await pace();
      let place: Place;
      if (typeof found === 'string') place = { note: found };
      else if (isWrapper(type, found)) place = await placeBehindWrapper(type, scripts, signal);
      else place = await placeOf(type, found, signal);
      places.push({ type: type.id, ...place });
    }
    shortenPaths(places);
    return chunkTexts(listing.source, places);
  };
}
