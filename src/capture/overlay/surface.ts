import type { PageWindow } from '../probe.ts';

export interface Surface {
  /** An empty canvas over the viewport, in CSS pixels. */
  begin(): CanvasRenderingContext2D | null;
  remove(): void;
}

const HTML = 'http://www.w3.org/1999/xhtml';
const CANVAS_STYLE =
  'all: initial; position: fixed; top: 0; left: 0; z-index: 2147483647; pointer-events: none';

/**
 * The one element that the overlay adds. It stands outside the body, takes no space and no input, and hides
 * its canvas in a closed shadow tree. Styles go through the CSSOM, which a content security policy allows.
 */
export function createSurface(window: PageWindow): Surface {
  const { document } = window;
  const host = document.createElementNS(HTML, 'render-profiler-overlay');
  host.style.cssText = 'all: initial !important; display: contents !important';
  host.ariaHidden = 'true';
  const canvas = document.createElementNS(HTML, 'canvas') as HTMLCanvasElement;
  canvas.style.cssText = CANVAS_STYLE;
  // Only the top layer is above a modal dialog.
  canvas.popover = 'manual';
  host.attachShadow({ mode: 'closed' }).append(canvas);
  let modal: Element | null = null;

  function raise(): void {
    const topmost = document.querySelector(':modal');
    if (host.isConnected && topmost === modal) return;
    modal = topmost;
    document.documentElement.append(host);
    canvas.showPopover?.();
  }

  return {
    begin() {
      raise();
      const { innerWidth, innerHeight, devicePixelRatio: scale } = window;
      const [width, height] = [Math.round(innerWidth * scale), Math.round(innerHeight * scale)];
      if (canvas.width !== width || canvas.height !== height || !canvas.style.width.endsWith('px')) {
        Object.assign(canvas, { width, height });
        Object.assign(canvas.style, { width: `${innerWidth}px`, height: `${innerHeight}px` });
      }
      const context = canvas.getContext('2d');
      context?.setTransform(scale, 0, 0, scale, 0, 0);
      context?.clearRect(0, 0, innerWidth, innerHeight);
      return context;
    },
    remove: () => host.remove(),
  };
}
