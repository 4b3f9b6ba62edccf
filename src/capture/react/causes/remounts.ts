import { NEW_KEY, NEW_TYPE } from '../../output/reason-table.ts';
import { classifyChange } from '../../values/compare.ts';
import { sourceOf } from '../../values/own.ts';
import { innerFunction, nameOfType } from '../component-name.ts';
import type { ComponentTypes } from '../component-types.ts';
import { type Fiber, MEMO_WRAPPER, nearestComponent } from '../fiber.ts';

const MAX_ANCESTORS = 10;

const unwrapped = (fiber: Fiber): Fiber | null => (fiber.tag === MEMO_WRAPPER ? fiber.child : fiber);
const differ = (before: unknown, after: unknown): boolean =>
  before !== after && classifyChange(before, after) === 'value';

function isWrittenAbove(fiber: Fiber, source: string): boolean {
  let above = nearestComponent(fiber.return);
  for (let count = 0; above !== null && count < MAX_ANCESTORS; count++) {
    if (sourceOf(innerFunction(above.type)).includes(source)) return true;
    above = nearestComponent(above.return);
  }
  return false;
}

/** Two icons from one factory share their name and source, but draw different things from equal props. */
function rendersOtherwise(old: Fiber, fiber: Fiber): boolean {
  const before = unwrapped(old)?.child;
  const after = unwrapped(fiber)?.child;
  if (!before || !after || differ(old.memoizedProps, fiber.memoizedProps)) return false;
  return differ(before.memoizedProps, after.memoizedProps);
}

function isRedefinition(old: Fiber, fiber: Fiber, types: ComponentTypes): boolean {
  const before = innerFunction(old.elementType);
  const after = innerFunction(fiber.elementType);
  if (before === undefined || after === undefined) return false;
  const source = sourceOf(after);
  if (sourceOf(before) !== source || nameOfType(old.elementType) !== nameOfType(fiber.elementType))
    return false;
  // Only its `memo` or `forwardRef` is new.
  if (before === after) return true;
  if (!types.isNew(unwrapped(fiber)?.type as object)) return false;
  return !rendersOtherwise(old, fiber) || isWrittenAbove(fiber, source);
}

/**
 * Whether a new fiber only replaces its like: `NEW_TYPE`, `NEW_KEY` or 0. `old` had its place before, and
 * `oldProps` are that one's.
 */
export function remountOf(fiber: Fiber, old: Fiber, oldProps: unknown, types: ComponentTypes): number {
  // React cuts a removed fiber from its parent; one that still has a parent only moved.
  if (old.return !== null) return 0;
  if (old.elementType !== fiber.elementType) {
    return old.key === fiber.key && isRedefinition(old, fiber, types) ? NEW_TYPE : 0;
  }
  if (old.key === fiber.key) return 0;
  const change = classifyChange(oldProps, fiber.memoizedProps);
  return change === 'value' || change === 'uncompared' ? 0 : NEW_KEY;
}
