import type { Locator, Page } from '@playwright/test';
import { test as base, expect } from '../../panel/support/panel.ts';
import { sessionOf } from '../../panel/support/written-sessions.ts';
import { closingChunk, openingChunk } from './story.ts';

/** What the story's overview spans: its 990 ms and a hundredth more. */
const SPAN = 999.9;
const ROW_HEIGHT = 17;

/** A place on the Timeline: a lane's title, a moment, and a row of the lane. */
export type Spot = [lane: string, time: number, row?: number];

/** The Timeline as a user meets it: by lane titles, the overview, pixels and what is announced. */
export class Chart {
  readonly page: Page;
  readonly canvas: Locator;
  readonly details: Locator;
  readonly announced: Locator;
  readonly tooltip: Locator;
  readonly lanes: Locator;

  constructor(page: Page) {
    this.page = page;
    this.canvas = page.getByRole('application');
    this.details = page.getByRole('region', { name: 'Details' });
    this.announced = page.locator('.flame-chart [aria-live]');
    this.tooltip = page.getByRole('tooltip');
    this.lanes = page.getByRole('list', { name: 'Lanes' }).getByRole('listitem');
  }

  /** The stretch in view, as the overview shows it. */
  view(): Promise<number[]> {
    return this.page.evaluate((span) => {
      const shown = document.querySelector<HTMLElement>('.overview-zoom, .overview-range');
      const [left, width] = [shown?.style.left ?? '0', shown?.style.width ?? '100'].map(Number.parseFloat);
      return [left, left + width].map((percent) => (percent * span) / 100);
    }, SPAN);
  }

  async expectView(start: number, end: number, within = 2): Promise<void> {
    const near = async (): Promise<number[]> =>
      (await this.view()).map((time, edge) =>
        Math.abs(time - [start, end][edge]) <= within ? [start, end][edge] : time,
      );
    await expect.poll(near).toEqual([start, end]);
  }

  /** In the window's pixels. */
  async pointOf(...[lane, time, row = 0]: Spot): Promise<[x: number, y: number]> {
    const title = await this.lanes.filter({ hasText: new RegExp(`^${lane}$`) }).boundingBox();
    const canvas = await this.canvas.boundingBox();
    if (!title || !canvas) throw new Error(`The lane ${lane} is not on show.`);
    const [start, end] = await this.view();
    return [canvas.x + (canvas.width * (time - start)) / (end - start), title.y + ROW_HEIGHT * row + 6];
  }

  async click(...spot: Spot): Promise<void> {
    await this.page.mouse.click(...(await this.pointOf(...spot)));
  }

  async hover(...spot: Spot): Promise<void> {
    await this.page.mouse.move(...(await this.pointOf(...spot)));
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** The colours, as hex, of `count` device pixels from a spot rightward. */
  async colours(spot: Spot, count = 1): Promise<string[]> {
    const [x, y] = await this.pointOf(...spot);
    return this.canvas.evaluate(
      (canvas: HTMLCanvasElement, [x, y, count]) => {
        const { left, top } = canvas.getBoundingClientRect();
        const context = canvas.getContext('2d') as CanvasRenderingContext2D;
        const { data } = context.getImageData(
          (x - left) * devicePixelRatio,
          (y - top) * devicePixelRatio,
          count,
          1,
        );
        const hex = [...data].map((byte) => byte.toString(16).padStart(2, '0')).join('');
        return Array.from({ length: count }, (_, at) => `#${hex.slice(8 * at, 8 * at + 6)}`);
      },
      [x, y - 3, count],
    );
  }

  /** Waits until a spot has, or no longer has, the colour of one of the theme's tokens. */
  async expectColour(spot: Spot, token: string, has = true): Promise<void> {
    const wanted = (name: string): string => getComputedStyle(document.body).getPropertyValue(name);
    const same = async (): Promise<boolean> => {
      const colour = (await this.page.evaluate(wanted, token)).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
      return (await this.colours(spot))[0] === colour;
    };
    await expect.poll(same, `${spot} in ${token}`).toBe(has);
  }

  /** Drags along the overview from one moment to another. */
  async brush(from: number, to: number): Promise<void> {
    const { mouse } = this.page;
    const { y = 0, width = 0 } =
      (await this.page.getByRole('region', { name: 'Overview' }).boundingBox()) ?? {};
    await mouse.move((from * width) / SPAN, y + 20);
    await mouse.down();
    await mouse.move((to * width) / SPAN, y + 20, { steps: 3 });
    await mouse.up();
  }

  list(name: string): Locator {
    return this.details.getByRole('list', { name }).getByRole('listitem');
  }

  link(name: string | RegExp): Locator {
    return this.details.getByRole('button', { name }).first();
  }
}

/** `chart` opens the story in a panel high enough for all its lanes. */
export const test = base.extend<{ chart: Chart }>({
  viewport: { width: 1200, height: 640 },
  contextOptions: { reducedMotion: 'reduce' },
  // The tab that the panel's tests share cannot take these options, nor a scale factor.
  page: async ({ context }, use) => use(await context.newPage()),
  chart: async ({ panel, page }, use) => {
    await panel.open(sessionOf([openingChunk(), closingChunk()]));
    const chart = new Chart(page);
    await expect(chart.canvas).toBeVisible();
    await use(chart);
  },
});

export { expect };
