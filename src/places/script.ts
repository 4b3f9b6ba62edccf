/** Text that the browser ran: a file, or a module that webpack passed to `eval`. */
export interface Script {
  url: string;
  text: string;
  /** Its URL is a `sourceURL` that names the module, and nothing can be fetched from it. */
  evaluated?: boolean;
}

/** Counts from 0. */
export interface Position {
  line: number;
  column: number;
}

const lineStarts = new WeakMap<Script, number[]>();

export function startsOfLines(text: string): number[] {
  // These line ends are rare, and a plain search for the usual one is several times faster than an expression.
  const lines = ['\r', '\u2028', '\u2029'].some((rare) => text.includes(rare))
    ? text.replace(/\r(?!\n)|[\u2028\u2029]/g, '\n')
    : text;
  const starts = [0];
  for (let end = lines.indexOf('\n'); end >= 0; end = lines.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}

export function positionOf(script: Script, offset: number): Position {
  const starts = lineStarts.get(script) ?? startsOfLines(script.text);
  lineStarts.set(script, starts);
  let line = 0;
  for (let beyond = starts.length; beyond - line > 1; ) {
    const middle = (line + beyond) >>> 1;
    if (starts[middle] <= offset) line = middle;
    else beyond = middle;
  }
  return { line, column: offset - starts[line] };
}

/** The value of the last `//# name=value` comment. One inside a string, or followed by code, does not count. */
export function directive(text: string, name: 'sourceMappingURL' | 'sourceURL'): string | undefined {
  const start = text.lastIndexOf(`${name}=`);
  if (start < 4 || !/^\/[/*][#@] $/.test(text.slice(start - 4, start))) return undefined;
  const rest = text.slice(start + name.length + 1);
  const end = rest.search(/[\s"'`]|\*\/|$/);
  return end > 0 && !/["'`]/.test(rest.charAt(end)) ? rest.slice(0, end) : undefined;
}

function endOfString(text: string, start: number): number {
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === '"') return index + 1;
  }
  return text.length;
}

/** webpack's development builds hold each module as a string, so its functions are not in the file as written. */
export function evaluatedModules({ text }: Script): Script[] {
  const modules: Script[] = [];
  if (!text.includes('sourceURL=')) return modules;
  const opening = /\beval\((?:__webpack_require__\.ts\()?"/g;
  while (opening.test(text)) {
    const start = opening.lastIndex - 1;
    opening.lastIndex = endOfString(text, start);
    try {
      const code: string = JSON.parse(text.slice(start, opening.lastIndex));
      const url = directive(code, 'sourceURL');
      if (url) modules.push({ url, text: code, evaluated: true });
    } catch {
      // webpack writes its strings as JSON, so this is someone else's.
    }
  }
  return modules;
}

/**
 * The modules that a script imports from its own origin. A browser lists only the first 250 resources of a
 * page, and a development server that does not bundle soon passes that.
 */
export function importedUrls({ url, text }: Script): string[] {
  if (!/^https?:/.test(url)) return [];
  const imports = text.matchAll(/\b(?:from|import)\s?\(?["']((?:\.{1,2}\/|\/(?!\/))[^"'\s\\]{1,500})["']/g);
  return Array.from(imports, (match) => new URL(match[1], url))
    .filter(({ pathname }) => /\.[cm]?[jt]sx?$/.test(pathname))
    .map(({ href }) => href);
}
