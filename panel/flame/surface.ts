import { useEnvironment } from '../store/environment.ts';
import { hatch } from './hatch.ts';
import { type Palette, readPalette } from './palette.ts';

const TEXTS_KEPT = 5000;

/** A canvas that is drawn on in CSS pixels and stays sharp at any size, pixel ratio and theme. */
export class Surface {
  readonly context: CanvasRenderingContext2D;
  width = 0;
  height = 0;
  palette: Palette = readPalette();
  #ratio = 0;
  #style: string | CanvasPattern | undefined;
  #stripes: CanvasPattern | undefined;
  readonly #textWidths = new Map<string, number>();

  constructor(canvas: HTMLCanvasElement) {
    this.context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
  }

  /** Calls `repaint` now and whenever what was drawn no longer fits, until the signal aborts. */
  watch(repaint: () => void, signal: AbortSignal): void {
    const { canvas } = this.context;
    const measure = (): void => {
      this.width = canvas.clientWidth;
      this.height = canvas.clientHeight;
      repaint();
    };
    const watchRatio = (): void => {
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      query.addEventListener('change', watchRatio, { once: true, signal });
      measure();
    };
    // A context that comes back after a loss has forgotten its settings.
    const restore = (): void => {
      this.#ratio = 0;
      repaint();
    };
    canvas.addEventListener('contextrestored', restore, { signal });
    const observer = new ResizeObserver(measure);
    observer.observe(canvas);
    const unsubscribe = useEnvironment.subscribe((now, before) => {
      if (now.theme === before.theme) return;
      this.palette = readPalette();
      this.#stripes = undefined;
      repaint();
    });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      unsubscribe();
    });
    watchRatio();
  }

  /** Clears the canvas for a new picture. False while it has no size. */
  begin(): boolean {
    const { context, width, height } = this;
    if (width === 0 || height === 0) return false;
    const { canvas } = context;
    const ratio = devicePixelRatio;
    const [deviceWidth, deviceHeight] = [width, height].map((length) => Math.round(length * ratio));
    // Setting a size, even the same one, throws away the canvas's memory and its settings.
    if (ratio !== this.#ratio || canvas.width !== deviceWidth || canvas.height !== deviceHeight) {
      Object.assign(canvas, { width: deviceWidth, height: deviceHeight });
      this.#ratio = ratio;
      this.#stripes = undefined;
      context.setTransform(ratio, 0, 0, ratio, 0, 0);
      context.font = `11px ${this.palette.font}`;
    }
    context.globalAlpha = 1;
    this.#style = undefined;
    this.fill(this.palette.surface, 0, 0, width + 1, height + 1);
    return true;
  }

  #use(style: string | CanvasPattern): void {
    if (style !== this.#style) this.context.fillStyle = style;
    this.#style = style;
  }

  /** Fills a rectangle on whole device pixels, at least one of them wide. */
  fill(style: string | CanvasPattern, x: number, y: number, width: number, height: number): void {
    const ratio = this.#ratio;
    // At high zoom a box is billions of pixels wide, which a canvas's floats cannot place.
    const left = Math.round(Math.max(x, -4) * ratio);
    const right = Math.max(left + 1, Math.round(Math.min(x + width, this.width + 4) * ratio));
    const top = Math.round(y * ratio);
    const bottom = Math.round((y + height) * ratio);
    this.#use(style);
    this.context.fillRect(left / ratio, top / ratio, (right - left) / ratio, (bottom - top) / ratio);
  }

  /** The style of an avoidable render, so that colour is not its only sign. */
  stripes(): CanvasPattern {
    this.#stripes ??= hatch(this.context, this.palette, this.#ratio);
    return this.#stripes;
  }

  outline(
    style: string | CanvasPattern,
    x: number,
    y: number,
    width: number,
    height: number,
    thickness: number,
  ): void {
    this.fill(style, x, y, width, thickness);
    this.fill(style, x, y + height - thickness, width, thickness);
    this.fill(style, x, y, thickness, height);
    this.fill(style, x + width - thickness, y, thickness, height);
  }

  polygon(style: string, points: readonly [x: number, y: number][]): void {
    const { context } = this;
    this.#use(style);
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x, y);
    context.fill();
  }

  text(style: string, text: string, x: number, baseline: number): void {
    this.#use(style);
    this.context.fillText(text, Math.round(x), baseline);
  }

  textWidth(text: string): number {
    let width = this.#textWidths.get(text);
    if (width === undefined) {
      if (this.#textWidths.size === TEXTS_KEPT) this.#textWidths.clear();
      width = this.context.measureText(text).width;
      this.#textWidths.set(text, width);
    }
    return width;
  }

  /** As much of the text as fits, with an ellipsis; nothing where too little would be left to read. */
  shorten(text: string, room: number): string {
    const full = this.textWidth(text);
    if (full <= room) return text;
    for (let length = Math.floor((text.length * room) / full); length >= 3; length--) {
      const short = `${text.slice(0, length)}…`;
      if (this.textWidth(short) <= room) return short;
    }
    return '';
  }
}
