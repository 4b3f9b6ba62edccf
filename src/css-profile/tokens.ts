import {
  type CSSToken,
  isTokenComment,
  isTokenIdent,
  isTokenString,
  isTokenWhitespace,
  stringify,
} from '@csstools/css-tokenizer';

export function isBlank(token: CSSToken): boolean {
  return isTokenWhitespace(token) || isTokenComment(token);
}

export function significant(tokens: CSSToken[]): CSSToken[] {
  return tokens.filter((token) => !isBlank(token));
}

export function textOf(tokens: CSSToken[]): string {
  return tokens
    .map((token) => (isTokenComment(token) ? '' : stringify(token)))
    .join('')
    .trim();
}

/** The value of a lone identifier or string. */
export function nameIn(tokens: CSSToken[]): string | undefined {
  const [token, extra] = significant(tokens);
  return !extra && (isTokenIdent(token) || isTokenString(token)) ? token[4].value || undefined : undefined;
}
