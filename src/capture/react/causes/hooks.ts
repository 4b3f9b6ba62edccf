import { type ReasonTable, SKIPS_CONTEXTS, STATE, STORE } from '../../output/reason-table.ts';
import { classifyChange } from '../../values/compare.ts';
import { isObject, ownValue, sourceOf } from '../../values/own.ts';
import type { Fiber } from '../fiber.ts';

/** One link in a function component's list of hook state. A hook as written takes none, one or several. */
export interface Slot {
  memoizedState: unknown;
  queue: { lastRenderedReducer?: unknown; getSnapshot?: unknown; action?: unknown } | null;
  next: Slot | null;
}

const SLOT_COUNTS: Record<string, number | undefined> = {
  useContext: 0,
  useDebugValue: 0,
  useSyncExternalStore: 2,
  useTransition: 2,
  useActionState: 3,
  useFormState: 3,
};

/** The reducer behind `useState`, minified or not. */
const STATE_REDUCER =
  /^function \S*\(\w+, ?\w+\) ?\{\s*(?:\/\/.*\s*)*return ?(?:.function. ?===? ?)?typeof \w+/;
const reducerKinds = new WeakMap<object, string>();

function stateKind(reducer: unknown): string {
  if (typeof reducer !== 'function') return 'useState';
  let kind = reducerKinds.get(reducer);
  if (kind === undefined) {
    kind = STATE_REDUCER.test(sourceOf(reducer)) ? 'useState' : 'useReducer';
    reducerKinds.set(reducer, kind);
  }
  return kind;
}

/** Outside development builds, the slots are all there is to tell a hook by. */
export function kindByShape({ queue, next }: Slot): string {
  if (queue === null) return 'useDeferredValue';
  if (queue.getSnapshot !== undefined) return 'useSyncExternalStore';
  if (next?.queue === null && typeof next.memoizedState === 'function') return 'useTransition';
  if (next?.next?.queue?.action !== undefined) return 'useActionState';
  return stateKind(queue.lastRenderedReducer);
}

export const slotCount = (kind: string): number => SLOT_COUNTS[kind] ?? 1;

/** Before React 18, `use-sync-external-store` forces a render by setting `{ inst }` as state. */
function isStoreShim(state: unknown): boolean {
  const inst = isObject(state) ? ownValue(state, 'inst') : undefined;
  return isObject(inst) && Object.hasOwn(inst, 'getSnapshot');
}

/** Adds the hook that owns `changed` to the reason, and gives the reason's bits. */
function addHook(fiber: Fiber, changed: Slot, before: unknown, reasons: ReasonTable): number {
  const written = fiber._debugHookTypes;
  let slot = fiber.memoizedState as Slot | null;
  let kind = '';
  let position = 0;
  for (let isFound = false; !isFound && slot !== null; position++) {
    kind = written?.[position] ?? kindByShape(slot);
    for (let count = slotCount(kind); count > 0 && slot !== null; count--) {
      isFound ||= slot === changed;
      slot = slot.next;
    }
  }
  const after = changed.memoizedState;
  const isShim = isStoreShim(after);
  const change = isShim ? 'value' : classifyChange(before, after);
  reasons.add('hook', isShim ? 'useSyncExternalStore' : kind, change, position, before, after);
  const cause = isShim || kind === 'useSyncExternalStore' ? STORE : STATE;
  return !written && readsContext(fiber) ? cause | SKIPS_CONTEXTS : cause;
}

function readsContext(fiber: Fiber): boolean {
  const first = fiber.dependencies?.firstContext;
  return !!first && '$$typeof' in first.context;
}

/** The state hooks and external stores whose values changed. */
export function explainHooks(fiber: Fiber, previous: Fiber, reasons: ReasonTable): number {
  let bits = 0;
  let slot = fiber.memoizedState as Slot | null;
  let old = previous.memoizedState as Slot | null;
  for (; slot !== null && old !== null; slot = slot.next, old = old.next) {
    // The queue of `useActionState` keeps a copy of the state.
    if (slot.queue === null || Object.is(slot.memoizedState, old.memoizedState)) continue;
    if (slot.queue.action === undefined) bits |= addHook(fiber, slot, old.memoizedState, reasons);
  }
  return bits;
}

function isEffectOrMemo(state: unknown): boolean {
  if (!Array.isArray(state))
    return isObject(state) && Object.hasOwn(state, 'create') && Object.hasOwn(state, 'deps');
  const dependencies = ownValue(state, 1);
  return ownValue(state, 'length') === 2 && (dependencies === null || Array.isArray(dependencies));
}

/** `useDeferredValue` has no queue, so it is looked for only when nothing else explains a render. */
export function explainDeferredValues(fiber: Fiber, previous: Fiber, reasons: ReasonTable): number {
  let bits = 0;
  let slot = fiber.memoizedState as Slot | null;
  let old = previous.memoizedState as Slot | null;
  for (; slot !== null && old !== null; slot = slot.next, old = old.next) {
    if (slot.queue !== null || Object.is(slot.memoizedState, old.memoizedState)) continue;
    if (!isEffectOrMemo(slot.memoizedState)) bits |= addHook(fiber, slot, old.memoizedState, reasons);
  }
  return bits;
}
