import { COMPILED_PREFIX, readCompiled } from './compiled.ts';
import { decodeSheet } from './decode-sheet.ts';
import { parseSheet } from './parse.ts';
import { type AtRule, type Condition, describeProblem } from './rules.ts';

export interface SheetContent {
  atRules: AtRule[];
  warnings: string[];
}

/** What is known of a sheet at once, and all of it, imports included, if that needs a fetch. */
export interface Reading {
  content: SheetContent;
  complete?: Promise<SheetContent>;
}

const FETCH_TIME_LIMIT = 10_000;
const MAX_IMPORT_DEPTH = 16;

/** Warnings are stored in recordings, which hold no query strings. */
export function fileName(url: string): string {
  return url.startsWith('data:') ? 'a data: URL' : url.replace(/[?#].*/s, '');
}

export function underConditions(atRules: AtRule[], conditions: Condition[]): AtRule[] {
  return atRules.map((rule) => ({ ...rule, conditions: [...conditions, ...rule.conditions] }));
}

/** Undefined for a sheet from another origin. */
function rulesOf(sheet: CSSStyleSheet | null | undefined): CSSRuleList | undefined {
  try {
    return sheet?.cssRules;
  } catch {
    return undefined;
  }
}

export function readCssom(sheet: CSSStyleSheet | null | undefined, file: string): SheetContent {
  const rules = rulesOf(sheet);
  try {
    return { atRules: rules ? readCompiled(rules) : [], warnings: [] };
  } catch {
    return { atRules: [], warnings: [`${file}: a compiled @profile or @toggle rule is damaged`] };
  }
}

/** The page's own sheet where it can be read, and else a copy that styles nothing. */
function readableSheet(sheet: CSSStyleSheet | null | undefined, text: string): CSSStyleSheet {
  if (sheet && rulesOf(sheet)) return sheet;
  const copy = new CSSStyleSheet();
  copy.replaceSync(text);
  return copy;
}

function importedSheet(parent: CSSStyleSheet | null | undefined, url: string): CSSStyleSheet | undefined {
  for (const rule of rulesOf(parent) ?? []) {
    if (rule instanceof CSSImportRule && rule.href === url) return rule.styleSheet ?? undefined;
  }
  return undefined;
}

interface Source {
  /** What addresses in the sheet are relative to. */
  url: string;
  file: string;
  sheet: CSSStyleSheet | null | undefined;
  /** The addresses of the sheets that led to this one. */
  importers: string[];
}

export function readText(text: string, { url, file, sheet, importers }: Source): Reading {
  const { atRules, imports, problems } = parseSheet(text, { file, line: 1 });
  const compiled = text.includes(COMPILED_PREFIX) ? readCssom(readableSheet(sheet, text), file) : undefined;
  const content = {
    atRules: [...atRules, ...(compiled?.atRules ?? [])],
    warnings: [...problems.map(describeProblem), ...(compiled?.warnings ?? [])],
  };
  if (imports.length === 0) return { content };

  const parts = imports.map(async (imported): Promise<SheetContent> => {
    const target = URL.canParse(imported.url, url) ? new URL(imported.url, url).href : imported.url;
    if (importers.includes(target) || importers.length > MAX_IMPORT_DEPTH)
      return { atRules: [], warnings: [] };
    const from = `${file}:${imported.line}: `;
    const part = await fetchSheet(target, importedSheet(sheet, imported.url), importers, from);
    return { ...part, atRules: underConditions(part.atRules, imported.conditions) };
  });
  const complete = Promise.all([...parts, content]).then((all) => ({
    atRules: all.flatMap((part) => part.atRules),
    warnings: all.flatMap((part) => part.warnings),
  }));
  return { content, complete };
}

/** Never rejects: a sheet that cannot be fetched gives a warning, and the compiled rules in its CSSOM. */
export async function fetchSheet(
  url: string,
  sheet: Source['sheet'],
  importers: string[] = [],
  from: string = '',
): Promise<SheetContent> {
  const file = fileName(url);
  try {
    const response = await fetch(url, {
      // The cached copy is the one that the page uses.
      cache: 'force-cache',
      // Without it, a development server answers with a script.
      headers: { accept: 'text/css,*/*;q=0.1' },
      signal: AbortSignal.timeout(FETCH_TIME_LIMIT),
    });
    if (!response.ok) throw new RangeError(`status ${response.status}`);
    const source = { url: response.url || url, file, sheet, importers: [...importers, url] };
    const bytes = new Uint8Array(await response.arrayBuffer());
    const text = decodeSheet(bytes, response.headers.get('content-type'), document.characterSet);
    const { content, complete } = readText(text, source);
    return await (complete ?? content);
  } catch (error) {
    const { atRules, warnings } = readCssom(sheet, file);
    const cause = error instanceof RangeError ? error.message : 'blocked or unreachable';
    const warning = `${from}${file} could not be read (${cause}), so any @profile rules in it are not measured`;
    return { atRules, warnings: atRules.length > 0 ? warnings : [...warnings, warning] };
  }
}
