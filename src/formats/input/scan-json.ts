// Finds where JSON values begin and end without parsing them. That lets a reader take a huge file a piece at
// a time, keep what a truncated file holds, and refuse deep nesting before it costs anything.
import { InputError, parseJson } from '../../session/input-error.ts';

const MAX_NESTING = 64;
const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = Array.from(
  '"\\,:{}[]',
  (character) => character.charCodeAt(0),
);

export interface Span {
  start: number;
  end: number;
  /** The file ended inside this value. */
  cut: boolean;
}

function isSpace(byte: number): boolean {
  return byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

export function skipSpace(bytes: Uint8Array, from: number): number {
  let at = from;
  while (isSpace(bytes[at])) at++;
  return at;
}

export function unexpected(bytes: Uint8Array, at: number): InputError {
  let line = 1;
  for (let index = 0; index < at; index++) if (bytes[index] === 0x0a) line++;
  return new InputError(`The file is not valid JSON: unexpected text on line ${line}.`);
}

export function scanValue(bytes: Uint8Array, start: number): Span {
  const { length } = bytes;
  let depth = 0;
  for (let at = start; at < length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
      if (depth === 0 && at < length) return { start, end: at + 1, cut: false };
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      if (++depth > MAX_NESTING)
        throw new InputError(`The file is nested deeper than the limit of ${MAX_NESTING} levels.`);
    } else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) {
      if (depth <= 1) return { start, end: at + depth, cut: false };
      depth--;
    } else if (depth === 0 && (byte === COMMA || isSpace(byte))) {
      return { start, end: at, cut: false };
    }
  }
  return { start, end: length, cut: true };
}

export function isObjectAt(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === OPEN_OBJECT;
}

export function isArrayAt(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === OPEN_ARRAY;
}

/** The values in the array or object that opens at `open`; an object gives key, value, key, value. */
export function* scanChildren(bytes: Uint8Array, open: number): Generator<Span> {
  const isObject = isObjectAt(bytes, open);
  const close = isObject ? CLOSE_OBJECT : CLOSE_ARRAY;
  let at = skipSpace(bytes, open + 1);
  if (bytes[at] === close) return;
  for (let index = 0; at < bytes.length; index++) {
    const isKey = isObject && index % 2 === 0;
    const span = scanValue(bytes, at);
    if (span.end === at || (isKey && bytes[at] !== QUOTE)) throw unexpected(bytes, at);
    yield span;
    at = skipSpace(bytes, span.end);
    if (at >= bytes.length || (!isKey && bytes[at] === close)) return;
    if (bytes[at] !== (isKey ? COLON : COMMA)) throw unexpected(bytes, at);
    at = skipSpace(bytes, at + 1);
  }
}

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function spanText(bytes: Uint8Array, { start, end }: Span, maxMebibytes: number): string {
  if (end - start > maxMebibytes * 2 ** 20)
    throw new InputError(`a value is over the limit of ${maxMebibytes} MiB`);
  try {
    return utf8.decode(bytes.subarray(start, end));
  } catch {
    throw new InputError('the text is neither UTF-8 nor UTF-16; save the file as UTF-8');
  }
}

export function parseSpan(bytes: Uint8Array, span: Span, maxMebibytes: number): unknown {
  return parseJson(spanText(bytes, span, maxMebibytes));
}

/** Where the value of each of the given keys lies in the object that opens at `open`. */
export function findMembers(bytes: Uint8Array, open: number, keys: readonly string[]): Map<string, Span> {
  const members = new Map<string, Span>();
  let key: Span | undefined;
  for (const span of scanChildren(bytes, open)) {
    const name = key && key.end - key.start < 100 ? (parseSpan(bytes, key, 1) as string) : '';
    if (keys.includes(name)) members.set(name, span);
    key = key ? undefined : span;
  }
  return members;
}

/** The first value in a file, which must be an object or an array. */
export function scanDocument(bytes: Uint8Array): Span {
  const start = skipSpace(bytes, 0);
  if (start === bytes.length) throw new InputError('The file is empty.');
  if (!isObjectAt(bytes, start) && !isArrayAt(bytes, start)) {
    throw new InputError('The file is not JSON: it does not begin with "{".');
  }
  return scanValue(bytes, start);
}

export function expectEnd(bytes: Uint8Array, document: Span): void {
  const after = skipSpace(bytes, document.end);
  if (after < bytes.length) throw unexpected(bytes, after);
}
