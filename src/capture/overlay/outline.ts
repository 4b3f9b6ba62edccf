import type { PageWindow } from '../probe.ts';
import type { Fiber } from '../react/fiber.ts';
import { type Bounds, boundsOf, isInView } from './bounds.ts';
import type { Box } from './paint.ts';

export interface Outlined {
  fiber: WeakRef<Fiber>;
  name: string;
}

function arrowTo({ top, bottom, right }: Bounds, { innerHeight }: PageWindow): string {
  if (top > innerHeight) return '↓';
  if (bottom < 0) return '↑';
  return right < 0 ? '←' : '→';
}

/** One label stands for all. Scrolling would disturb the app, so it points at what is out of view. */
export function outlineBoxes(window: PageWindow, components: Outlined[]): Box[] {
  const placed = components.flatMap(({ fiber, name }) => {
    const mounted = fiber.deref();
    const bounds = mounted && boundsOf(window, mounted);
    return bounds ? [{ bounds, name }] : [];
  });
  if (placed.length === 0) return [];
  const visible = placed.filter(({ bounds }) => isInView(bounds, window));
  const shown = visible.length > 0 ? visible : [placed[0]];
  const arrow = visible.length > 0 ? '' : `${arrowTo(shown[0].bounds, window)} `;
  const label = `${arrow}${shown[0].name}${placed.length > 1 ? ` (${placed.length} on the page)` : ''}`;
  return shown.map(({ bounds }, index) => ({
    bounds,
    label: index === 0 ? label : undefined,
    kind: 'outline',
    opacity: 1,
  }));
}
