/** A function's source as tokens, with just enough structure to tell where its names are declared. */
export interface Outline {
  words: string[];
  offsets: number[];
  /** For each token, the index of the bracket that it is in, or -1. A closing bracket is in its partner. */
  groups: number[];
  /** For each opening bracket, the index of its partner. */
  ends: Map<number, number>;
  /** The indices at which each name is declared or assigned. */
  bindings: Map<string, number[]>;
}

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\d[\w.]*|[\p{L}_$][\p{L}\p{N}_$]*|\.\.\.|\?\.|=>|[!<>=]==?|\S/gu;
const TEMPLATE_TEXT = /(?:\\[\s\S]|\$(?!\{)|[^\\`$])*(`|\$\{|$)/y;
const NAME = /^[\p{L}_$]/u;
const DECLARES = /^(?:const|let|var|function|class)$/;
const KEYWORD = /^(?:const|let|var|function|return|if|else|for|while|switch|async|await|of|in)$/;

function tokenize(source: string): Omit<Outline, 'bindings'> {
  const outline = { words: [] as string[], offsets: [] as number[], groups: [] as number[], ends: new Map() };
  const { words, offsets, groups, ends } = outline;
  const open: number[] = [];
  function add(word: string, offset: number): void {
    groups.push(open.at(-1) ?? -1);
    if (')]}'.includes(word)) ends.set(open.pop(), words.length);
    else if ('([{'.includes(word) || word === '`{') open.push(words.length);
    words.push(word);
    offsets.push(offset);
  }
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
    const [word] = match;
    if (word.startsWith('//') || word.startsWith('/*')) continue;
    const isInTemplate = word === '`' || (word === '}' && words[open.at(-1) ?? -1] === '`{');
    add(word, match.index);
    if (!isInTemplate) continue;
    TEMPLATE_TEXT.lastIndex = TOKEN.lastIndex;
    const stop = TEMPLATE_TEXT.exec(source);
    TOKEN.lastIndex = stop ? TEMPLATE_TEXT.lastIndex : source.length;
    if (stop?.[1].startsWith('$')) add('`{', TOKEN.lastIndex);
  }
  return outline;
}

/** Whether a token names a variable, and not a property. */
export function isVariable({ words }: Pick<Outline, 'words'>, index: number): boolean {
  const before = words[index - 1];
  if (!NAME.test(words[index]) || KEYWORD.test(words[index]) || before === '.' || before === '?.')
    return false;
  return !(words[index + 1] === ':' && (before === '{' || before === ','));
}

/** Whether the bracket at `group` holds parameters, or the left side of a destructuring. */
function isPattern(outline: Omit<Outline, 'bindings'>, group: number): boolean {
  const { words, ends } = outline;
  const after = words[(ends.get(group) ?? -2) + 1];
  const before = words[group - 1] ?? '';
  if (words[group] === '(')
    return after === '=>' || (after === '{' && !/^(?:if|for|while|switch)$/.test(before));
  return (after === '=' || after === 'of') && (before === ',' || DECLARES.test(before));
}

export function outlineOf(source: string): Outline {
  const outline = tokenize(source);
  const { words, groups } = outline;
  const bindings = new Map<string, number[]>();
  const patterns = new Set<number>();
  for (const [index, word] of words.entries()) {
    if ('([{'.includes(word) && (patterns.has(groups[index]) || isPattern(outline, index)))
      patterns.add(index);
    if (!isVariable(outline, index)) continue;
    const next = words[index + 1];
    if (patterns.has(groups[index]) || next === '=' || next === '=>' || DECLARES.test(words[index - 1])) {
      const indices = bindings.get(word) ?? [];
      indices.push(index);
      bindings.set(word, indices);
    }
  }
  return { ...outline, bindings };
}
