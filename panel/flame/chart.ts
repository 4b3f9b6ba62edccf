import type { TimeRange } from '../../src/analysis/range.ts';
import type { Session } from '../../src/session/model.ts';
import type { Selection } from '../store/view.ts';
import { Kind, kindOf } from './box.ts';
import type { Box } from './box-row.ts';
import { slowOf } from './emphasis.ts';
import { type Hit, hitTest } from './hit-test.ts';
import { type Line, layOut, ROW_HEIGHT, RULER_HEIGHT } from './layout.ts';
import { extentOf, firstMatch } from './navigate.ts';
import { type Emphasis, paintChart, type Scene } from './paint.ts';
import type { RowFilter } from './row-filter.ts';
import { Surface } from './surface.ts';
import { approach, around, clamp, panTo, type Scale, scaleOf, zoom } from './viewport.ts';

/** An animated move covers about two thirds of what is left in this time. */
const EASE_MS = 35;
/** Nothing is hovered until the view has been still this long, or tooltips and outlines would flicker past. */
const REST_MS = 120;
/** In pixels. */
const NOTICEABLE = 6;

export interface ChartContent extends Scene {
  /** As far as the view can go. It rests on `focus`, or else on all of this. */
  bounds: TimeRange;
}

export interface Point {
  x: number;
  y: number;
}

/** Told the box under the pointer after every paint. */
export type HoverListener = (hit: Hit | undefined, pointer: Point | undefined) => void;

/** A flame chart's viewport, hover and repainting, kept out of React so that a frame costs only its paint. */
export class Chart {
  readonly session: Session;
  readonly emphasis: Emphasis;
  content: ChartContent = { layout: layOut([], []), bounds: { start: 0, end: 1 } };
  pointer: Point | undefined;
  /** The last selection that was made on this chart, rather than elsewhere. */
  chosen: Selection | undefined;
  /** Told what the user zoomed to; undefined at rest. */
  onZoom: ((range: TimeRange | undefined) => void) | undefined;
  readonly #surface: Surface;
  readonly #scroller: HTMLElement;
  readonly #onHover: HoverListener;
  #zoomed: TimeRange | undefined;
  /** Where an animated move has got to, and when. */
  #moving: { range: TimeRange; at: number } | undefined;
  #frame = 0;
  /** Runs from the last move until the view counts as still. */
  #restTimer: ReturnType<typeof setTimeout> | undefined;
  /** Asking the scroller during a frame would force a layout. */
  #scrollTop = 0;

  constructor(session: Session, canvas: HTMLCanvasElement, scroller: HTMLElement, onHover: HoverListener) {
    this.session = session;
    this.emphasis = { slow: slowOf(session), linked: [] };
    this.#surface = new Surface(canvas);
    this.#scroller = scroller;
    this.#onHover = onHover;
  }

  start(signal: AbortSignal): void {
    this.#surface.watch(() => this.invalidate(), signal);
    const onScroll = (): void => {
      this.#scrollTop = this.#scroller.scrollTop;
      this.invalidate();
    };
    this.#scroller.addEventListener('scroll', onScroll, { signal });
    signal.addEventListener('abort', () => {
      cancelAnimationFrame(this.#frame);
      clearTimeout(this.#restTimer);
    });
  }

  /** Where the view is, or is heading. */
  get view(): TimeRange {
    const { focus, bounds } = this.content;
    return clamp(this.#zoomed ?? focus ?? bounds, bounds);
  }

  get scale(): Scale {
    return scaleOf(this.#moving?.range ?? this.view, this.#surface.width);
  }

  /** Goes to a range, or with none back to rest. */
  moveTo(range: TimeRange | undefined, animate = false): void {
    const smooth = animate && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.#moving = smooth ? (this.#moving ?? { range: this.view, at: performance.now() }) : undefined;
    const { bounds, focus } = this.content;
    // Zoomed all the way out is at rest, where the view follows a recording as it grows.
    const isAll = range && !focus && range.end - range.start > 0.999 * (bounds.end - bounds.start);
    this.#zoomed = range && !isAll ? clamp(range, bounds) : undefined;
    this.onZoom?.(this.#zoomed);
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => {
      this.#restTimer = undefined;
      if (this.pointer) this.invalidate();
    }, REST_MS);
    this.invalidate();
  }

  fit(box: Box): void {
    this.moveTo(around(extentOf(this.session, box)), true);
    this.scrollTo(box);
  }

  /** Shows a box that the user did not point at: whole if it fits, and zoomed in if it is too thin to notice. */
  find(box: Box): void {
    const extent = extentOf(this.session, box);
    const { view } = this;
    const share = (extent.end - extent.start) / (view.end - view.start);
    if (share * this.#surface.width < NOTICEABLE) {
      this.moveTo(zoom(extent, kindOf(box.code) === Kind.render ? 12 : 3, 0.5), true);
    } else if (share < 1 && (extent.start < view.start || extent.end > view.end)) {
      this.moveTo(zoom(extent, 1 / share, 0.5), true);
    }
    this.reveal(box);
  }

  scrollBy(pixels: number): void {
    this.#scroller.scrollTop += pixels;
  }

  /** Pans and scrolls as little as will show a box. */
  reveal(box: Box): void {
    const { view } = this;
    const panned = panTo(view, box);
    if (panned !== view) this.moveTo(panned, true);
    this.scrollTo(box);
  }

  /** Scrolls as little as will show a box's row and the next few, which hold what it led to. */
  scrollTo(box: Box): void {
    const line = this.content.layout.lines.find(({ row }) => row === box.row);
    if (!line) return;
    const { scrollTop, clientHeight } = this.#scroller;
    const lowest = line.top + 3 * ROW_HEIGHT + RULER_HEIGHT - clientHeight;
    this.#scroller.scrollTop = Math.min(Math.max(scrollTop, lowest), Math.max(0, line.top - ROW_HEIGHT));
  }

  /** Scrolls to the highest box in view that passes a filter, unless one is already on screen. */
  scrollToMatch(filter: RowFilter): void {
    const { lines } = this.content.layout;
    const { scrollTop, clientHeight } = this.#scroller;
    const lowest = scrollTop + clientHeight - RULER_HEIGHT - ROW_HEIGHT;
    const isOff = ({ top }: Line): number => Number(top < scrollTop || top > lowest);
    const onScreenFirst = lines.toSorted((a, b) => isOff(a) - isOff(b));
    const box = firstMatch(onScreenFirst, filter, this.view);
    if (box && lines.some((line) => line.row === box.row && isOff(line))) this.scrollTo(box);
  }

  hitAt({ x, y }: Point): Hit | undefined {
    if (y < RULER_HEIGHT) return undefined;
    return hitTest(this.content.layout, this.scale, x, y - RULER_HEIGHT + this.#scrollTop);
  }

  invalidate(): void {
    this.#frame ||= requestAnimationFrame(() => this.#paint());
  }

  #paint(): void {
    this.#frame = 0;
    if (this.#moving) {
      const { view } = this;
      const at = performance.now();
      const range = approach(this.#moving.range, view, 1 - Math.exp((this.#moving.at - at) / EASE_MS));
      this.#moving = range === view ? undefined : { range, at };
      if (this.#moving) this.invalidate();
    }
    const hit = this.pointer && this.#restTimer === undefined ? this.hitAt(this.pointer) : undefined;
    this.emphasis.hovered = hit;
    const brush = { surface: this.#surface, scale: this.scale, session: this.session };
    paintChart(brush, this.content, this.#scrollTop, this.emphasis);
    this.#onHover(hit, this.pointer);
    const { slow, matches, related } = this.emphasis;
    for (const filter of [slow, matches, related]) if (filter?.endFrame()) this.invalidate();
  }
}
