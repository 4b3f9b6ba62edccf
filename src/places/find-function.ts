import { runtimeName } from './names.ts';
import type { Script } from './script.ts';

export interface Match {
  script: Script;
  offset: number;
}

/** Firefox searches quickly only for needles under 256 characters. */
const NEEDLE_LENGTH = 200;
const MAX_CANDIDATES = 5000;

/** `e=>e.a` is also the middle of `te=>e.all`. */
function isWhole(text: string, offset: number, code: string): boolean {
  if (/[\w$.]/.test(text.charAt(offset - 1)) && /^[\w$]/.test(code)) return false;
  const end = offset + code.length;
  return code.endsWith('}') || /^[ \t]*(?:[,;:)\]}\r\n]|\/[/*]|$)/.test(text.slice(end, end + 80));
}

/** A development server gives each edit of a module a new query string. */
function inLatestVersions(matches: Match[]): Match[] {
  const file = ({ script }: Match): string => script.url.replace(/\?.*/s, '');
  const latest = new Map(matches.map((match) => [file(match), match.script]));
  return matches.filter((match) => latest.get(file(match)) === match.script);
}

const KEYWORD = 'function';
const HEAD_LENGTH = 16;
const headsOfScripts = new WeakMap<Script, Map<string, number[]>>();

/** Where each `function` stands, by its first characters, so that one pass serves most components. */
function headsOf(script: Script): Map<string, number[]> {
  let heads = headsOfScripts.get(script);
  if (heads) return heads;
  heads = new Map();
  for (const offset of occurrences(script.text, KEYWORD)) {
    const head = script.text.slice(offset, offset + HEAD_LENGTH);
    const offsets = heads.get(head);
    if (offsets) offsets.push(offset);
    else heads.set(head, [offset]);
  }
  headsOfScripts.set(script, heads);
  return heads;
}

function* occurrences(text: string, needle: string): Generator<number> {
  for (let offset = text.indexOf(needle); offset >= 0; offset = text.indexOf(needle, offset + 1))
    yield offset;
}

function candidatesIn(script: Script, needle: string): Iterable<number> {
  if (!needle.startsWith(KEYWORD) || needle.length < HEAD_LENGTH) return occurrences(script.text, needle);
  const offsets = headsOf(script).get(needle.slice(0, HEAD_LENGTH)) ?? [];
  return offsets.filter((offset) => script.text.startsWith(needle, offset));
}

/** Where a function's text stands in the scripts. Of several copies, those that are given its name count. */
export function findFunction(scripts: Script[], name: string, code: string): Match[] {
  const needle = code.slice(0, NEEDLE_LENGTH);
  const found: Match[] = [];
  let candidates = 0;
  for (const script of scripts) {
    const { text } = script;
    for (const offset of candidatesIn(script, needle)) {
      // One found so far may be the wrong one of several.
      if (++candidates > MAX_CANDIDATES) return found.length > 1 ? found : [];
      if (text.startsWith(code, offset) && isWhole(text, offset, code)) found.push({ script, offset });
    }
  }
  // The file round an evaluated module holds the same text, as a string.
  const evaluated = found.filter(({ script }) => script.evaluated);
  const matches = inLatestVersions(evaluated.length > 0 ? evaluated : found);
  if (matches.length < 2) return matches;
  const named = matches.filter(({ script, offset }) => runtimeName(script.text, offset)?.text === name);
  return named.length > 0 ? named : matches;
}

/** Where a function of this name is declared. */
export function findDeclaration(scripts: Script[], name: string): Match[] {
  const head = `${KEYWORD} ${name}(`;
  return inLatestVersions(
    scripts.flatMap((script) => Array.from(candidatesIn(script, head), (offset) => ({ script, offset }))),
  );
}
