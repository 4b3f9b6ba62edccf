import { FORCED, type ReasonTable, STATE } from '../../output/reason-table.ts';
import { classifyChange } from '../../values/compare.ts';
import { isObject, ownValue } from '../../values/own.ts';
import { type Fiber, flagsOf } from '../fiber.ts';
import type { Traits } from '../versions.ts';

interface Update {
  tag: number;
  next: Update | null;
}

/** The list's name in React 17 and later, in 16.13 (where it is a ring), and before. */
interface UpdateQueue {
  firstBaseUpdate?: Update | null;
  baseQueue?: Update | null;
  firstUpdate?: Update | null;
}

const FORCE_UPDATE = 2;
const MAX_UPDATES = 1000;

/** React leaves the updates that a render took on the previous fiber, in case that render is thrown away. */
function queuedCauses(previous: Fiber): number {
  const queue = previous.updateQueue as UpdateQueue | null;
  const first = queue?.firstBaseUpdate ?? queue?.baseQueue ?? queue?.firstUpdate ?? null;
  let bits = 0;
  let update = first;
  for (let count = 0; update !== null && count < MAX_UPDATES; count++) {
    bits |= update.tag === FORCE_UPDATE ? FORCED : STATE;
    update = update.next === first ? null : update.next;
  }
  return bits;
}

export function explainClassState(
  fiber: Fiber,
  previous: Fiber,
  traits: Traits,
  reasons: ReasonTable,
): number {
  const queued = queuedCauses(previous);
  const before = previous.memoizedState;
  const after = fiber.memoizedState;
  const caughtError = (flagsOf(fiber) & traits.didCaptureFlag) !== 0;
  // State that changed with no update behind it was derived from props, and is not a cause.
  if (before === after || !(queued & STATE || caughtError)) return queued & FORCED;
  if (isObject(after)) {
    for (const key of Object.keys(after)) {
      const old = isObject(before) ? ownValue(before, key) : undefined;
      const value = ownValue(after, key);
      if (!Object.is(old, value)) reasons.add('key', key, classifyChange(old, value), undefined, old, value);
    }
  }
  return queued | STATE;
}
