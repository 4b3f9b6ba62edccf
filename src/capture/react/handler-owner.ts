import { ownValue } from '../values/own.ts';
import { type Fiber, nearestComponent } from './fiber.ts';
import { debugOwner, holds } from './origins/makers.ts';

/** A `return` pointer may lead to either copy of a fiber, so the props of both count. */
function propValues({ memoizedProps, alternate }: Fiber): unknown[] {
  return [memoizedProps, alternate?.memoizedProps].flatMap((props) =>
    Object.keys(props ?? {}).map((name) => ownValue(props as object, name)),
  );
}

/** The component that wrote an element's handler, if the nearest one, such as a styled button, only passed it on. */
export function handlerOwner(element: Fiber, handler: unknown): Fiber | undefined {
  let receiver: Fiber | undefined;
  let above = nearestComponent(element);
  while (above && propValues(above).includes(handler)) {
    receiver = above;
    above = makerOf(above);
  }
  return (receiver && above) ?? undefined;
}

function makerOf(fiber: Fiber): Fiber | null {
  const owner = debugOwner(fiber);
  // A Server Component is an owner too, but has no handlers to give.
  if (owner?.type) return nearestComponent(owner);
  const wasHanded = (to: Fiber): boolean =>
    [fiber, fiber.alternate].some((copy) => copy && holds(propValues(to), copy.memoizedProps));
  let above = nearestComponent(fiber.return);
  while (above && wasHanded(above)) above = nearestComponent(above.return);
  return above;
}
