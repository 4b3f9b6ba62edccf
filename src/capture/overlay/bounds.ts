import type { PageWindow } from '../probe.ts';
import type { Fiber } from '../react/fiber.ts';
import { topNodesOf } from '../react/host-nodes.ts';

/** In the viewport, in CSS pixels. */
export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const isEmpty = ({ left, top, right, bottom }: Bounds): boolean => left === right && top === bottom;

function boundsOfNode(window: PageWindow, node: Node): Bounds {
  const own = node instanceof window.Element && window.Element.prototype.getBoundingClientRect.call(node);
  if (own && !isEmpty(own)) return own;
  // Text and `display: contents` have no box of their own.
  const range = window.document.createRange();
  range.selectNodeContents(node);
  return range.getBoundingClientRect();
}

/** Encloses what a component shows. Undefined where it shows nothing, or draws outside the DOM. */
export function boundsOf(window: PageWindow, fiber: Fiber): Bounds | undefined {
  const boxes = topNodesOf(fiber)
    .filter((node): node is Node => node instanceof window.Node && node.isConnected)
    .map((node) => boundsOfNode(window, node))
    .filter((box) => !isEmpty(box));
  if (boxes.length === 0) return undefined;
  return {
    left: Math.min(...boxes.map(({ left }) => left)),
    top: Math.min(...boxes.map(({ top }) => top)),
    right: Math.max(...boxes.map(({ right }) => right)),
    bottom: Math.max(...boxes.map(({ bottom }) => bottom)),
  };
}

export function isInView(box: Bounds, { innerWidth, innerHeight }: PageWindow): boolean {
  return box.right >= 0 && box.bottom >= 0 && box.left <= innerWidth && box.top <= innerHeight;
}
