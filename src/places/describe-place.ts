import { decodedMappings, type SourceMapSegment, type TraceMap } from '@jridgewell/trace-mapping';
import type { PlaceRecord } from '../session/records/components.ts';
import { filePath, MAX_TEXT, withoutQuery } from './file-path.ts';
import type { Match } from './find-function.ts';
import { boundName, declaredName, type Name, runtimeName } from './names.ts';
import { type Position, positionOf, type Script, startsOfLines } from './script.ts';
import type { LoadedMap } from './source-map.ts';

export type Place = Omit<PlaceRecord, 'type'>;
type Segment = Exclude<SourceMapSegment, [number]>;
/** A position in an original source, which is also the offset `at` in its text. */
type Origin = Position & { text: string; at: number };

/** A map that knows only lines says nothing useful about a minified one. */
const MAX_UNMINIFIED_COLUMN = 200;
const EMPTY_HEAD = /\(\)\s*(?::[^=]+)?=>[\s({]*$/;

function segmentsOf(map: TraceMap, line: number): readonly SourceMapSegment[] {
  return decodedMappings(map)[line] ?? [];
}

/**
 * The first mapping inside the function's head. The nearest one before it may belong to another function,
 * so it counts only in a map that has one mapping a line.
 */
function segmentOfFunction(map: TraceMap, { line, column }: Position, code: string): Segment | undefined {
  const segments = segmentsOf(map, line);
  // A function with no parameters may have none until its body starts.
  const headEnd = column + code.search(/=>|\)\s*\{|\n|$/) + '=> '.length;
  const inside = segments.find((segment) => segment[0] >= column && segment.length > 1);
  if (inside && inside.length !== 1 && inside[0] <= headEnd) return inside;
  const [only] = segments;
  return segments.length === 1 && only.length !== 1 && column < MAX_UNMINIFIED_COLUMN ? only : undefined;
}

function mappedName(map: TraceMap, script: Script, name: Name | undefined): string | undefined {
  if (!name) return undefined;
  const { line, column } = positionOf(script, name.offset);
  const index = segmentsOf(map, line).find((segment) => segment[0] === column)?.[4];
  const mapped = index === undefined ? undefined : map.names[index];
  return typeof mapped === 'string' ? mapped : undefined;
}

/** Where the function starts in its source. A map may point only at the body of one with no parameters. */
function originOf(map: TraceMap, { script, offset }: Match, [, source, line, column]: Segment): Origin {
  const content = map.sourcesContent?.[source];
  const text = typeof content === 'string' ? content : '';
  const mapped = (startsOfLines(text)[line] ?? text.length) + column;
  const head =
    script.text.startsWith('()', offset) && EMPTY_HEAD.exec(text.slice(Math.max(0, mapped - 100), mapped));
  if (!head) return { text, at: mapped, line, column };
  const at = mapped - head[0].length;
  return { text, at, ...positionOf({ url: '', text }, at) };
}

/** The source's own text comes first: minifiers inline functions and drop the names that the map would list. */
function originalName(map: TraceMap, { script, offset }: Match, { text, at }: Origin): string | undefined {
  return (
    declaredName(text, at)?.text ??
    mappedName(map, script, declaredName(script.text, offset)) ??
    boundName(text, at)?.text ??
    mappedName(map, script, boundName(script.text, offset))
  );
}

export function describePlace(type: { name: string; code: string }, match: Match, map: LoadedMap): Place {
  const { script, offset } = match;
  const position = positionOf(script, offset);
  const generated = { url: withoutQuery(script.url), line: position.line + 1, column: position.column + 1 };
  if (typeof map === 'string') {
    const note = map.slice(0, MAX_TEXT);
    return script.evaluated ? { file: filePath(script.url), generated, note } : { generated, note };
  }
  const segment = segmentOfFunction(map, position, type.code);
  const source = segment && map.resolvedSources[segment[1]];
  if (!segment || !source || !(segment[2] >= 0 && segment[3] >= 0 && segment[2] + segment[3] < 2 ** 30)) {
    return { generated, note: 'The source map does not cover this component.' };
  }
  const origin = originOf(map, match, segment);
  const place: Place = {
    file: filePath(source),
    line: origin.line + 1,
    column: origin.column + 1,
    generated,
  };
  // Any other name is a `displayName`, which the author chose and no minifier touched.
  if (type.name === 'Anonymous' || type.name === runtimeName(script.text, offset)?.text) {
    const name = originalName(map, match, origin);
    if (!name) place.note = 'The source gives this component no name.';
    else if (name !== type.name) place.name = name.slice(0, MAX_TEXT);
  }
  return place;
}
