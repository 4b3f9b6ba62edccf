import type { DocumentDriver } from './driver.ts';
import { until } from './until.ts';

/** The first visible element that matches `css` and, if a name is given, whose label or text begins with it. */
function pointAt([css, name]: [string, string?]): { x: number; y: number } | undefined {
  const named = [...document.querySelectorAll(css)]
    .map((element) => ({ element, text: (element.ariaLabel ?? element.textContent).trim() }))
    .filter(({ element, text }) => element.checkVisibility() && text.startsWith(name ?? ''));
  const { element } = named.find(({ text }) => text === name) ?? named[0] ?? {};
  if (!element || element.matches(':disabled, [aria-disabled=true]')) return undefined;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { left, top, width, height } = element.getBoundingClientRect();
  const point = { x: left + width / 2, y: top + height / 2 };
  return element.contains(document.elementFromPoint(point.x, point.y)) ? point : undefined;
}

/** What a test does to a page or to the panel, the same way in both browsers. */
export class Surface<Driver extends DocumentDriver = DocumentDriver> {
  readonly driver: Driver;

  constructor(driver: Driver) {
    this.driver = driver;
  }

  /** Runs a function or an expression in the document's own world. Only JSON goes in and out. */
  async evaluate<Result, Arg = undefined>(
    code: string | ((arg: Arg) => Result),
    arg?: Arg,
  ): Promise<Awaited<Result>> {
    const call = typeof code === 'string' ? code : `(${code})(${JSON.stringify(arg)})`;
    // tsx wraps named functions in `__name`.
    const text = await this.driver.run(
      `(async (__name) => JSON.stringify({ value: await (${call}) }))((named) => named)`,
    );
    return JSON.parse(text).value;
  }

  /** Waits until the result is truthy, through navigations too. */
  waitFor<Result, Arg = undefined>(code: string | ((arg: Arg) => Result), arg?: Arg): Promise<unknown> {
    return until(`${code}`, () => this.evaluate(code, arg));
  }

  text(css = 'body'): Promise<string> {
    // biome-ignore lint/performance/useDomNodeTextContent: only the text that is shown counts
    return this.evaluate((selector) => document.querySelector<HTMLElement>(selector)?.innerText ?? '', css);
  }

  async waitForText(wanted: string, css = 'body'): Promise<void> {
    await this.explained(until(`"${wanted}"`, async () => (await this.text(css)).includes(wanted)));
  }

  async isClickable(css: string, name: string): Promise<boolean> {
    return (await this.evaluate(pointAt, [css, name])) !== undefined;
  }

  /** Waits until the element could be clicked. */
  find(css: string, name?: string): Promise<{ x: number; y: number }> {
    const target: [string, string?] = name === undefined ? [css] : [css, name];
    return this.explained(until(target.join(' '), () => this.evaluate(pointAt, target)));
  }

  async click(css: string, name?: string): Promise<void> {
    await this.hover(css, name);
    await this.driver.mouse.down();
    await this.driver.mouse.up();
  }

  async hover(css: string, name?: string): Promise<void> {
    const { x, y } = await this.find(css, name);
    await this.driver.mouse.move(x, y);
  }

  async type(css: string, text: string): Promise<void> {
    await this.click(css);
    for (const key of text) await this.driver.keyboard.press(key === '\n' ? 'Enter' : key);
  }

  /** Adds what the document says to a failure. */
  private async explained<Result>(waiting: Promise<Result>): Promise<Result> {
    try {
      return await waiting;
    } catch (error) {
      (error as Error).message += ` It shows:\n${(await this.text().catch(String)).slice(0, 1500)}`;
      throw error;
    }
  }
}
