import { clip } from '../clip.ts';
import type { PageWindow } from '../probe.ts';
import type { Fiber, FiberRoot } from '../react/fiber.ts';
import { createFlashes, type Flashes } from './flashes.ts';
import { type Outlined, outlineBoxes } from './outline.ts';
import { paintBoxes } from './paint.ts';
import { createSurface, type Surface } from './surface.ts';

export interface Overlay {
  /** Outlines these components in place of any outlined before. */
  outline(components: { fiber: Fiber; name: string }[]): void;
  /** Flashes what rendered in the commit that this root has just made. */
  flash(root: FiberRoot): void;
  /** Takes the flashes off the page and forgets their counts. Outlines stay. */
  clear(): void;
}

const REDRAW_INTERVAL = 60;
const MAX_OUTLINES = 2000;
const MAX_NAME_LENGTH = 60;

/** Draws over the page. It adds nothing to the page while it has nothing to show, and never throws. */
export function createOverlay(window: PageWindow, nameOf: (fiber: Fiber) => string): Overlay {
  let outlined: Outlined[] = [];
  let flashes: Flashes | undefined;
  let surface: Surface | undefined;
  let cancelDraw: (() => void) | undefined;

  function removeSurface(): void {
    surface?.remove();
    surface = undefined;
  }

  function removeAll(): void {
    cancelDraw?.();
    cancelDraw = undefined;
    outlined = [];
    flashes = undefined;
    removeSurface();
  }

  function safely(work: () => void): void {
    try {
      work();
    } catch {
      // Decoration is not worth an error in the app's console.
      removeAll();
    }
  }

  function draw(): void {
    cancelDraw = undefined;
    const boxes = [...outlineBoxes(window, outlined), ...(flashes?.boxes() ?? [])];
    if (boxes.length === 0) {
      removeSurface();
    } else {
      surface ??= createSurface(window);
      const context = surface.begin();
      if (context) paintBoxes(context, boxes, window);
    }
    // Boxes follow scrolling and animation.
    if (outlined.length > 0 || flashes?.isActive()) drawAfterPaint();
  }

  /** Measuring then forces no layout, and drawing stays out of the frame that a recording times. */
  function drawAfterPaint(delay = REDRAW_INTERVAL): void {
    if (cancelDraw) return;
    const frame = window.requestAnimationFrame(() => {
      const timer = window.setTimeout(() => safely(draw), delay);
      cancelDraw = () => window.clearTimeout(timer);
    });
    cancelDraw = () => window.cancelAnimationFrame(frame);
  }

  return {
    outline: (components) =>
      safely(() => {
        outlined = components
          .slice(0, MAX_OUTLINES)
          .map(({ fiber, name }) => ({ fiber: new WeakRef(fiber), name: clip(name, MAX_NAME_LENGTH) }));
        if (outlined.length > 0) drawAfterPaint(0);
        else if (!flashes?.isActive()) removeSurface();
      }),
    flash: (root) =>
      safely(() => {
        flashes ??= createFlashes(window, (fiber) => clip(nameOf(fiber), MAX_NAME_LENGTH));
        flashes.add(root);
        if (flashes.isActive()) drawAfterPaint();
      }),
    clear() {
      flashes = undefined;
      if (outlined.length === 0) removeAll();
    },
  };
}
