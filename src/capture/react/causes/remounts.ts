import { NEW_KEY, NEW_TYPE } from '../../output/reason-table.ts';
import { classifyChange } from '../../values/compare.ts';
import { sourceOf } from '../../values/own.ts';
import { innerFunction, nameOfType } from '../component-name.ts';
import type { ComponentTypes } from '../component-types.ts';
import { type Fiber, MEMO_WRAPPER } from '../fiber.ts';

function isRedefinition(old: Fiber, fiber: Fiber, types: ComponentTypes): boolean {
  const before = innerFunction(old.elementType);
  const after = innerFunction(fiber.elementType);
  if (before === undefined || after === undefined) return false;
  // Two components from one factory also share their source, but switching between them makes no new one.
  const rendered = fiber.tag === MEMO_WRAPPER ? fiber.child : fiber;
  return (
    sourceOf(before) === sourceOf(after) &&
    nameOfType(old.elementType) === nameOfType(fiber.elementType) &&
    (before === after || types.isNew(rendered?.type as object))
  );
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
