import type { PageWindow } from '../probe.ts';
import {
  didRender,
  type Fiber,
  type FiberRoot,
  hasNewChildren,
  isComponent,
  visitFibers,
} from '../react/fiber.ts';
import { boundsOf, isInView } from './bounds.ts';
import type { Box } from './paint.ts';

const SHOWN_FOR = 1000;
const FADE = 400;
/** Each costs a measurement at every redraw. */
const MAX_FLASHES = 2000;

interface Tally {
  fiber: WeakRef<Fiber>;
  renders: number;
  renderedAt: number;
}

export interface Flashes {
  add(root: FiberRoot): void;
  /** Those in view, most renders first. Components that fill the same box share one. */
  boxes(): Box[];
  isActive(): boolean;
}

/** Counts each mounted component's renders, and keeps those of the last second to be shown. */
export function createFlashes(window: PageWindow, nameOf: (fiber: Fiber) => string): Flashes {
  const tallies = new WeakMap<Fiber, Tally>();
  const active = new Set<Tally>();

  function count(fiber: Fiber, now: number): void {
    const known = tallies.get(fiber) ?? (fiber.alternate && tallies.get(fiber.alternate));
    const tally = known ?? { fiber: new WeakRef(fiber), renders: 0, renderedAt: now };
    tallies.set(fiber, tally);
    if (known) tally.fiber = new WeakRef(fiber);
    tally.renders++;
    tally.renderedAt = now;
    if (active.size < MAX_FLASHES) active.add(tally);
  }

  return {
    add(root) {
      const now = window.performance.now();
      visitFibers(root.current, (fiber) => {
        if (isComponent(fiber) && didRender(fiber)) count(fiber, now);
        return hasNewChildren(fiber);
      });
    },
    boxes() {
      const now = window.performance.now();
      const boxes = new Map<string, Box>();
      for (const tally of [...active].sort((a, b) => b.renders - a.renders)) {
        const remaining = tally.renderedAt + SHOWN_FOR - now;
        const fiber = remaining > 0 ? tally.fiber.deref() : undefined;
        const bounds = fiber && boundsOf(window, fiber);
        if (!fiber || !bounds || !isInView(bounds, window)) {
          active.delete(tally);
          continue;
        }
        const key = `${bounds.left} ${bounds.top} ${bounds.right} ${bounds.bottom}`;
        if (boxes.has(key)) continue;
        // A minifier leaves many components with no name at all.
        const label = `${nameOf(fiber)} ×${tally.renders}`.replace(/^Anonymous /, '');
        boxes.set(key, { bounds, label, kind: 'flash', opacity: Math.min(1, remaining / FADE) });
      }
      return [...boxes.values()];
    },
    isActive: () => active.size > 0,
  };
}
