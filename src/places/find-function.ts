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

/** Where a function's text stands in the scripts. Copies are told apart by the name that they are given. */
export function findFunction(scripts: Script[], name: string, code: string): Match | 'missing' | 'ambiguous' {
  const needle = code.slice(0, NEEDLE_LENGTH);
  const matches: Match[] = [];
  let candidates = 0;
  for (const script of scripts) {
    const { text } = script;
    for (let offset = text.indexOf(needle); offset >= 0; offset = text.indexOf(needle, offset + 1)) {
      if (++candidates > MAX_CANDIDATES) return 'ambiguous';
      if (text.startsWith(code, offset) && isWhole(text, offset, code)) matches.push({ script, offset });
    }
  }
  if (matches.length < 2) return matches[0] ?? 'missing';
  const named = matches.filter(({ script, offset }) => runtimeName(script.text, offset)?.text === name);
  return named.length === 1 ? named[0] : 'ambiguous';
}
