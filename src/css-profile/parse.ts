import { type CSSToken, isTokenAtKeyword, TokenType, tokenizer } from '@csstools/css-tokenizer';
import { type Descriptors, readDescriptor } from './descriptors.ts';
import { type Import, parseImport } from './parse-import.ts';
import type { AtRule, Condition, Place, Problem } from './rules.ts';
import { isBlank, nameIn, textOf } from './tokens.ts';

export interface ParsedSheet {
  atRules: AtRule[];
  imports: (Import & Place)[];
  problems: Problem[];
}

/** An open pair of braces. */
interface Block {
  condition?: Condition;
  /** A block whose meaning cannot be carried over to a rule inside it. */
  opaque?: boolean;
  draft?: Pick<AtRule, 'kind' | 'name' | 'file' | 'line'> & Descriptors;
}

export const MISPLACED = 'works only at the top level or inside @media, @supports and @layer';

function keywordOf([first]: CSSToken[]): string | undefined {
  return isTokenAtKeyword(first) ? first[4].value.toLowerCase() : undefined;
}

function isOurs(keyword: string | undefined): keyword is AtRule['kind'] {
  return keyword === 'toggle' || keyword === 'profile';
}

class SheetParser {
  readonly result: ParsedSheet = { atRules: [], imports: [], problems: [] };
  readonly blocks: Block[] = [];
  /** A browser ignores an `@import` that follows a rule. */
  pastImports = false;
  readonly #css: string;
  readonly #place: Place;
  #counted = 0;

  constructor(css: string, start: Place) {
    this.#css = css;
    this.#place = { ...start };
  }

  open(prelude: CSSToken[]): void {
    this.pastImports = true;
    const stray = prelude.findIndex((token) => isOurs(keywordOf([token])));
    if (stray > 0) {
      const message = `${textOf(prelude.slice(stray))} is skipped, as the text before it is not CSS`;
      this.#complain(this.#placeOf(prelude), message);
    }
    this.blocks.push(this.#blockOf(prelude));
  }

  statement(tokens: CSSToken[]): void {
    if (tokens.length === 0) return;
    const draft = this.blocks.at(-1)?.draft;
    const keyword = keywordOf(tokens);
    if (draft) {
      const read = readDescriptor(draft.kind, tokens);
      if (typeof read === 'string') this.#complain(this.#placeOf(tokens), read);
      else Object.assign(draft, read);
    } else if (keyword === 'import' && !this.pastImports) {
      const imported = parseImport(tokens.slice(1));
      if (imported) this.result.imports.push({ ...imported, ...this.#placeOf(tokens) });
    } else if (isOurs(keyword)) {
      this.#complain(this.#placeOf(tokens), `@${keyword} needs a block in braces`);
    }
  }

  close(): void {
    const draft = this.blocks.pop()?.draft;
    if (!draft) return;
    const { kind, name, selector, toggle, endAt = 'paint', budget, file, line } = draft;
    const conditions = this.blocks.flatMap(({ condition }) => condition ?? []);
    const declared = { name, file, line, conditions };
    if (selector) this.result.atRules.push({ ...declared, kind: 'toggle', selector });
    else if (toggle) this.result.atRules.push({ ...declared, kind: 'profile', toggle, endAt, budget });
    else
      this.#complain(draft, `@${kind} ${name} needs ${kind === 'toggle' ? 'activate-at' : 'toggle-trigger'}`);
  }

  #blockOf(prelude: CSSToken[]): Block {
    const kind = keywordOf(prelude);
    if (kind === 'media' || kind === 'supports')
      return { condition: { kind, text: textOf(prelude.slice(1)) } };
    if (!isOurs(kind)) return { opaque: kind !== 'layer' };
    const place = this.#placeOf(prelude);
    const name = nameIn(prelude.slice(1));
    if (!name) this.#complain(place, `@${kind} needs one name`);
    else if (this.blocks.some(({ opaque }) => opaque)) this.#complain(place, `@${kind} ${name} ${MISPLACED}`);
    else return { opaque: true, draft: { kind, name, ...place } };
    return { opaque: true };
  }

  /** Asked in the order of the text, so that each line is counted once. */
  #placeOf([first]: CSSToken[]): Place {
    this.#place.line += this.#css.slice(this.#counted, first[2]).match(/\r\n?|\n/g)?.length ?? 0;
    this.#counted = first[2];
    return { ...this.#place };
  }

  #complain({ file, line }: Place, message: string): void {
    this.result.problems.push({ file, line, message });
  }
}

/**
 * Finds `@toggle`, `@profile` and `@import` in a sheet's text, which begins at `start`. Only braces nest, so a
 * bracket left open in one selector costs no other rule.
 */
export function parseSheet(text: string, start: Place): ParsedSheet {
  const css = text.replace(/^\ufeff/, '');
  const parser = new SheetParser(css, start);
  const hasRules = /@(?:toggle|profile)/i.test(css);
  if (!hasRules && !/@import/i.test(css)) return parser.result;

  const stream = tokenizer({ css });
  const waiting: CSSToken[] = [];
  while (!stream.endOfFile() && (hasRules || !parser.pastImports)) {
    const token = stream.nextToken();
    switch (token[0]) {
      case TokenType.OpenCurly:
        parser.open(waiting.splice(0));
        break;
      case TokenType.Semicolon:
        parser.statement(waiting.splice(0));
        break;
      case TokenType.CloseCurly:
        parser.statement(waiting.splice(0));
        parser.close();
        break;
      case TokenType.CDO:
      case TokenType.CDC:
        break;
      default:
        if (waiting.length > 0 || !isBlank(token)) waiting.push(token);
    }
  }
  parser.statement(waiting);
  while (parser.blocks.length > 0) parser.close();
  return parser.result;
}
