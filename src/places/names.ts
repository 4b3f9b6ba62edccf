/** Reads a function's name off the text round it, in a script or in an original source. */

export interface Name {
  text: string;
  offset: number;
}

const IDENTIFIER = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const LOOK_AROUND = 300;

const pattern = (source: string): RegExp => new RegExp(source.replaceAll('NAME', IDENTIFIER), 'du');

const DECLARATION = pattern(
  String.raw`^(?:export\s+)?(?:default\s+)?(?:async\s+)?(?:function\b\s*\*?|class\b)\s*(?!extends\b)(NAME)`,
);
const OPEN_DECLARATION = pattern(String.raw`\b(?:function|class)\s+(?:NAME\s*(?:<[^]*>)?\s*\(?\s*\{?\s*)?$`);
const VARIABLE = pattern(
  String.raw`\b(?:const|let|var)\s+(NAME)\s*(?::(?:(?!\b(?:const|let|var)\b)[^=]|=>)+)?=$`,
);
const ASSIGNMENT = pattern(String.raw`(NAME)\s*=$`);
const PROPERTY = pattern(String.raw`[{,]\s*(NAME)\s*:$`);
/** What may stand between `Name =` and the function: comments, Fast Refresh's `_c =`, and wrapping calls. */
const LEAD_IN = pattern(
  String.raw`(?:\/\*(?:(?!\/\*)[^])*\*\/|\b_c\d*\s*=|\(0,\s*NAME(?:\.NAME)*\)|NAME(?:\.NAME)*|[({])$`,
);

function nameIn(expression: RegExp, text: string, base: number): Name | undefined {
  const match = expression.exec(text);
  const range = match?.indices?.[1];
  return range && { text: text.slice(...range), offset: base + range[0] };
}

/** The name in `function Name` or `class Name`, where `offset` is anywhere from its start to its parameters. */
export function declaredName(text: string, offset: number): Name | undefined {
  const base = Math.max(0, offset - LOOK_AROUND);
  const here = nameIn(DECLARATION, text.slice(offset, offset + LOOK_AROUND), offset);
  const open = here ? null : OPEN_DECLARATION.exec(text.slice(base, offset));
  if (!open) return here;
  const start = base + open.index;
  return nameIn(DECLARATION, text.slice(start, offset + LOOK_AROUND), start);
}

/** Takes TypeScript's `<…>` off the end. */
function withoutTypeArguments(text: string): string {
  if (!text.endsWith('>') || text.endsWith('=>')) return text;
  let depth = 0;
  for (let index = text.length - 1; index >= 0; index--) {
    if (text[index] === '>' && text[index - 1] !== '=') depth++;
    else if (text[index] === '<' && --depth === 0) return text.slice(0, index).trimEnd();
  }
  return text;
}

/** The variable or property that the function at `offset` is given to, also through `memo(…)` and the like. */
export function boundName(text: string, offset: number): Name | undefined {
  const base = Math.max(0, offset - LOOK_AROUND);
  let before = text.slice(base, offset);
  for (;;) {
    before = withoutTypeArguments(before.trimEnd());
    const leadIn = LEAD_IN.exec(before);
    if (!leadIn) break;
    if (/^(?:return|default|export|yield)$/.test(leadIn[0])) return undefined;
    before = before.slice(0, leadIn.index);
  }
  return nameIn(VARIABLE, before, base) ?? nameIn(ASSIGNMENT, before, base) ?? nameIn(PROPERTY, before, base);
}

/** The name that JavaScript gives the function at `offset` in a script. */
export function runtimeName(text: string, offset: number): Name | undefined {
  const base = Math.max(0, offset - LOOK_AROUND);
  const before = text.slice(base, offset).trimEnd();
  return (
    nameIn(DECLARATION, text.slice(offset, offset + LOOK_AROUND), offset) ??
    nameIn(ASSIGNMENT, before, base) ??
    nameIn(PROPERTY, before, base)
  );
}
