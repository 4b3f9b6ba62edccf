import {
  fetchSheet,
  fileName,
  type Reading,
  readCssom,
  readText,
  type SheetContent,
  underConditions,
} from './read-sheet.ts';

function read(sheet: CSSStyleSheet): Reading {
  const { href, ownerNode: owner } = sheet;
  if (href) return { content: { atRules: [], warnings: [] }, complete: fetchSheet(href, sheet) };
  const page = fileName(document.URL);
  if (!(owner instanceof Element)) return { content: readCssom(sheet, `an adopted sheet in ${page}`) };
  const file = owner.getAttribute('data-vite-dev-id') ?? `${page} <style${owner.id && ` id="${owner.id}"`}>`;
  const text = owner.textContent ?? '';
  // An empty element's rules come from `insertRule`.
  if (!text) return { content: readCssom(sheet, file) };
  return readText(text, { url: document.baseURI, file, sheet, importers: [] });
}

function expectsSheets(): boolean {
  if (document.readyState !== 'interactive') return document.readyState === 'loading';
  return [...document.querySelectorAll<HTMLLinkElement>('link[rel="stylesheet"]')].some(
    ({ sheet }) => !sheet,
  );
}

/** Finds the document's sheets, and reads each once. A browser makes a new sheet object when the text changes. */
export class PageSheets {
  readonly #readings = new WeakMap<CSSStyleSheet, Reading>();
  readonly #head: MutationObserver;
  readonly #stopped = new AbortController();
  readonly #onChange: () => void;
  #count = 0;

  /** Sheets are found without observing the whole document, which would slow a page that has no rules. */
  constructor(onChange: () => void) {
    const { signal } = this.#stopped;
    this.#onChange = (): void => void (signal.aborted || onChange());
    this.#head = new MutationObserver(this.#onChange);
    const onLoad = ({ target }: Event): void => {
      if (!(target instanceof HTMLLinkElement || target instanceof HTMLStyleElement)) return;
      // Style libraries add elements by the hundred, which one look has already taken in.
      if (target.sheet && !this.#readings.has(target.sheet)) this.#onChange();
    };
    document.addEventListener('load', onLoad, { capture: true, signal });
    document.addEventListener('readystatechange', this.#onChange, { signal });
  }

  /** Whether a change has yet to be announced. */
  get stale(): boolean {
    return this.#head.takeRecords().length > 0 || this.#count !== this.#countSheets();
  }

  /** `reading` says that more rules may be on their way. */
  collect(): SheetContent & { reading: boolean } {
    if (document.head) {
      const attributeFilter = ['media', 'disabled', 'href', 'rel'];
      this.#head.observe(document.head, {
        childList: true,
        characterData: true,
        subtree: true,
        attributeFilter,
      });
    }
    this.#count = this.#countSheets();
    const sheets = [...document.styleSheets, ...document.adoptedStyleSheets].filter(
      (sheet) => !sheet.disabled,
    );
    const readings = sheets.map((sheet) => this.#readingOf(sheet));
    return {
      atRules: readings.flatMap(({ content }, index) => {
        const text = content.atRules.length > 0 && sheets[index].media.mediaText;
        return underConditions(content.atRules, text ? [{ kind: 'media', text }] : []);
      }),
      warnings: readings.flatMap(({ content }) => content.warnings),
      reading: expectsSheets() || readings.some(({ complete }) => complete),
    };
  }

  stop(): void {
    this.#stopped.abort();
    this.#head.disconnect();
  }

  #countSheets(): number {
    return document.styleSheets.length + document.adoptedStyleSheets.length;
  }

  #readingOf(sheet: CSSStyleSheet): Reading {
    const known = this.#readings.get(sheet);
    if (known) return known;
    const reading = read(sheet);
    this.#readings.set(sheet, reading);
    reading.complete?.then((content) => {
      this.#readings.set(sheet, { content });
      this.#onChange();
    });
    return reading;
  }
}
