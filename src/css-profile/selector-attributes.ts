import {
  isTokenColon,
  isTokenDelim,
  isTokenFunction,
  isTokenHash,
  isTokenIdent,
  isTokenOpenSquare,
  tokenize,
} from '@csstools/css-tokenizer';
import { significant } from './tokens.ts';

/** Pseudo-classes that no attribute decides, as `disabled` decides `:disabled`. */
const STRUCTURAL = /^(?:is|where|not|has|root|empty|(?:first|last|only|nth|nth-last)-(?:child|of-type))$/i;

/** The attributes whose change can make an element match, or undefined if any might. */
export function selectorAttributes(selector: string): string[] | undefined {
  const tokens = significant(tokenize({ css: selector }));
  const names = new Set<string>();
  for (const [index, token] of tokens.entries()) {
    const next = tokens[index + 1];
    const name = isTokenIdent(next) || isTokenFunction(next) ? next[4].value : undefined;
    if (isTokenHash(token)) names.add('id');
    else if (isTokenDelim(token) && token[4].value === '.') names.add('class');
    else if (isTokenColon(token) && !STRUCTURAL.test(name ?? '')) return undefined;
    else if (isTokenOpenSquare(token)) {
      if (name === undefined) return undefined;
      // HTML ignores the case of a name, and SVG does not.
      names.add(name).add(name.toLowerCase());
    }
  }
  return [...names];
}
