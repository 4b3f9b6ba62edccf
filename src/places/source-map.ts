import { decodedMappings, FlattenMap, type TraceMap } from '@jridgewell/trace-mapping';
import { type FetchText, fetchWithin } from './fetch-text.ts';
import { directive, type Script } from './script.ts';

const MAX_MAP_BYTES = 64 * 2 ** 20;
/** Decoding takes about 20 bytes of memory for each byte of mappings. */
const MAX_MAPPINGS_LENGTH = 16 * 2 ** 20;
const MAX_LINES = 2_000_000;

/** A map, or the note that says why there is none. */
export type LoadedMap = TraceMap | string;

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = url.slice(comma + 1);
  if (!url.slice(0, comma).endsWith(';base64')) return decodeURIComponent(data);
  const binary = atob(data);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new TextDecoder().decode(bytes);
}

interface RawMap {
  mappings?: string;
  sections?: { offset: { line: number }; map: RawMap }[];
}

/** An index map's offsets cost memory too: each line up to the last gets an array. */
function fits(map: RawMap): boolean {
  let length = 0;
  const pending = [{ map, line: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (typeof next.map !== 'object') throw new TypeError('A section is not a map.');
    length += next.map.mappings?.length ?? 0;
    if (length > MAX_MAPPINGS_LENGTH || !(next.line <= MAX_LINES)) return false;
    for (const { offset, map: inner } of next.map.sections ?? []) {
      pending.push({ map: inner, line: next.line + Number(offset.line) });
    }
  }
  return true;
}

function parseMap(read: () => string, url: string): LoadedMap {
  try {
    // A server may guard a map against inclusion as a script with a first line of `)]}'`.
    const raw = JSON.parse(read().replace(/^\uFEFF?(?:\)\]\}.*)?/, ''));
    if (!fits(raw)) return 'The source map is too large to read.';
    const map = new FlattenMap(raw, url);
    decodedMappings(map);
    return map;
  } catch {
    return 'The source map is broken.';
  }
}

export async function loadMap(script: Script, fetchText: FetchText, signal: AbortSignal): Promise<LoadedMap> {
  const reference = directive(script.text, 'sourceMappingURL');
  if (!reference) return 'The script has no source map.';
  if (reference.startsWith('data:')) {
    return parseMap(() => decodeDataUrl(reference), script.evaluated ? '' : script.url);
  }
  try {
    const url = new URL(reference, script.url).href;
    const text = await fetchWithin(fetchText, url, MAX_MAP_BYTES, signal);
    return parseMap(() => text, url);
  } catch (error) {
    return `The source map could not be fetched (${error instanceof Error ? error.message : error}).`;
  }
}
