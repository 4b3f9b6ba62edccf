import {
  type CSSToken,
  isTokenCloseParen,
  isTokenFunction,
  isTokenIdent,
  isTokenOpenParen,
  isTokenString,
  isTokenURL,
} from '@csstools/css-tokenizer';
import type { Condition } from './rules.ts';
import { isBlank, nameIn, textOf } from './tokens.ts';

export interface Import {
  url: string;
  conditions: Condition[];
}

/** Reads what follows `@import`: an address, then a layer, a `supports()` and media, each optional. */
export function parseImport(prelude: CSSToken[]): Import | undefined {
  let at = 0;

  function peek(): CSSToken | undefined {
    while (at < prelude.length && isBlank(prelude[at])) at++;
    return prelude[at];
  }

  function takeFunction(name: string): CSSToken[] | undefined {
    const token = peek();
    if (!isTokenFunction(token) || token[4].value.toLowerCase() !== name) return undefined;
    const from = ++at;
    for (let depth = 1; depth > 0 && at < prelude.length; at++) {
      if (isTokenFunction(prelude[at]) || isTokenOpenParen(prelude[at])) depth++;
      else if (isTokenCloseParen(prelude[at])) depth--;
    }
    return prelude.slice(from, at - 1);
  }

  const address = peek();
  const isLiteral = isTokenString(address) || isTokenURL(address);
  if (isLiteral) at++;
  const url = isLiteral ? address[4].value : nameIn(takeFunction('url') ?? []);
  if (!url) return undefined;

  const layer = peek();
  if (isTokenIdent(layer) && layer[4].value.toLowerCase() === 'layer') at++;
  else takeFunction('layer');
  const supports = takeFunction('supports');
  const media = textOf(prelude.slice(at));
  const conditions: Condition[] = [];
  if (supports) conditions.push({ kind: 'supports', text: `(${textOf(supports)})` });
  if (media) conditions.push({ kind: 'media', text: media });
  return { url, conditions };
}
