import { isElement } from '../../values/compare.ts';
import { isObject, ownValue } from '../../values/own.ts';
import { didRender, type Fiber, MEMO_WRAPPER } from '../fiber.ts';
import { type Lineage, NO_DEPTH } from '../lineage.ts';

/** How many values a search through one component's props may look at. */
const BUDGET = 200;

/** Looks through elements, arrays and plain objects, nearest first. `pending` is used up. */
export function holds(pending: unknown[], wanted: unknown): boolean {
  try {
    for (let index = 0; index < pending.length; index++) {
      const value = pending[index];
      if (value === wanted) return true;
      if (!isObject(value) || pending.length > BUDGET) continue;
      if (Array.isArray(value)) {
        const length = Math.min(ownValue(value, 'length') as number, BUDGET / 4);
        for (let item = 0; item < length; item++) pending.push(ownValue(value, item));
      } else if (isElement(value)) {
        pending.push(value.props);
      } else if (Object.getPrototypeOf(value) === Object.prototype) {
        for (const key of Object.keys(value).slice(0, BUDGET / 4)) pending.push(ownValue(value, key));
      }
    }
  } catch {
    // A revoked proxy, or a window of another origin.
  }
  return false;
}

/** Whether a value that is new in this commit came to the component in its props. */
function wasHanded(fiber: Fiber, value: unknown): boolean {
  const after = fiber.memoizedProps;
  const before = fiber.alternate?.memoizedProps ?? {};
  if (after === before) return false;
  const changed: unknown[] = [];
  for (const name in after) {
    const prop = ownValue(after, name);
    if (prop === value) return true;
    if (isObject(prop) && prop !== ownValue(before, name)) changed.push(prop);
  }
  return holds(changed, value);
}

/** What a development build notes as the maker of a fiber's element; undefined on other builds. */
export function debugOwner(fiber: Fiber): Fiber | null | undefined {
  if (fiber._debugOwner === undefined) return undefined;
  return (fiber.return?.tag === MEMO_WRAPPER ? fiber.return : fiber)._debugOwner;
}

/** The depth of the component that made the element of `fiber`, which lies below the one at `from`. */
export function elementMaker({ fibers }: Lineage, fiber: Fiber, from: number): number {
  const owner = debugOwner(fiber);
  for (let depth = from; depth >= 0; depth--) {
    const above = fibers[depth] as Fiber;
    const isMaker =
      owner === undefined
        ? didRender(above) && !wasHanded(above, fiber.memoizedProps)
        : owner !== null && (above === owner || above.alternate === owner);
    if (isMaker) return depth;
  }
  return NO_DEPTH;
}

/** A changed context that a component reads, with the depth of the component that made its value. */
export type ContextSearch = (reader: Fiber, test: (value: unknown) => boolean) => number | undefined;

/** The depth of the component that made a new value, above any that only passed it on. */
export function valueMaker(
  lineage: Lineage,
  value: unknown,
  giver: number,
  inContexts: ContextSearch,
): number {
  let depth = giver;
  while (depth !== NO_DEPTH) {
    const fiber = lineage.fibers[depth] as Fiber;
    const above = wasHanded(fiber, value)
      ? elementMaker(lineage, fiber, depth - 1)
      : inContexts(fiber, (provided) => holds([provided], value));
    if (above === undefined || above >= depth) break;
    depth = above;
  }
  return depth;
}
