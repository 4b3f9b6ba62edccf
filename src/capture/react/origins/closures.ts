import type { Origin } from '../../output/reason-table.ts';
import { classifyChange } from '../../values/compare.ts';
import { ownValue, sourceOf } from '../../values/own.ts';
import { kindByShape, type Slot, slotCount } from '../causes/hooks.ts';
import { innerFunction } from '../component-name.ts';
import type { ComponentType } from '../component-types.ts';
import { CLASS_COMPONENT, type Fiber } from '../fiber.ts';
import { type Reads, readsOf } from './closure-reads.ts';
import { type Outline, outlineOf } from './outline.ts';

const MAX_SOURCE_LENGTH = 30_000;
const MAX_CALLBACKS = 200;

type Evidence = Omit<Origin, 'owner'>;

/** `useCallback` and `useMemo` keep `[value, dependencies]`. */
function cachedBy(owner: Fiber, value: unknown): Evidence | undefined {
  let slot = owner.memoizedState as Slot | null;
  let old = (owner.alternate?.memoizedState ?? null) as Slot | null;
  for (; slot !== null && old !== null; slot = slot.next, old = old.next) {
    const after = slot.memoizedState;
    const before = old.memoizedState;
    if (slot.queue !== null || !Array.isArray(after) || !Array.isArray(before)) continue;
    if (ownValue(after, 0) !== value) continue;
    const isChanging = (after[1] ?? []).some(
      (input: unknown, index: number) => classifyChange(before[1]?.[index], input) === 'value',
    );
    return { memoized: true, closure: isChanging && typeof value === 'function' ? 'changing' : undefined };
  }
  return undefined;
}

/** For each `useState` and `useReducer`, whether its value changed in this render. */
function stateChanges(owner: Fiber, previous: Fiber): boolean[] {
  const changes: boolean[] = [];
  let slot = owner.memoizedState as Slot | null;
  let old = previous.memoizedState as Slot | null;
  while (slot !== null && old !== null) {
    const kind = kindByShape(slot);
    if (kind === 'useState' || kind === 'useReducer')
      changes.push(!Object.is(slot.memoizedState, old.memoizedState));
    for (let count = slotCount(kind); count > 0 && slot !== null && old !== null; count--) {
      slot = slot.next;
      old = old.next;
    }
  }
  return changes;
}

function judge(reads: Reads, owner: Fiber, previous: Fiber): Evidence {
  const inLoop = reads.inLoop || undefined;
  const changes = reads.states.length > 0 ? stateChanges(owner, previous) : [];
  // State inside a custom hook shifts the order.
  const isAligned = reads.states.length === 0 || changes.length === reads.stateCount;
  const changed =
    reads.states.find(({ index }) => isAligned && changes[index]) ??
    reads.props.find(
      ({ prop }) => !Object.is(ownValue(owner.memoizedProps, prop), ownValue(previous.memoizedProps, prop)),
    );
  if (changed) return { closure: 'changing', reads: changed.name.slice(0, 100), inLoop };
  return { closure: isAligned && !reads.others ? 'stable' : undefined, inLoop };
}

/** Says what a new value's maker did to keep it, and what a callback closes over. It calls neither. */
export class Closures {
  readonly #reads = new Map<ComponentType, Map<string, Reads | null>>();
  /** A component's callbacks tend to come up together. */
  #last: { type: ComponentType; outline: Outline } | undefined;

  of(value: unknown, owner: Fiber, type: ComponentType): Evidence | undefined {
    const previous = owner.alternate;
    if (owner.tag === CLASS_COMPONENT || previous === null) return undefined;
    const cached = cachedBy(owner, value);
    if (cached?.memoized && !cached.closure) return cached;
    const reads = typeof value === 'function' ? this.#readsOf(sourceOf(value), owner, type) : null;
    const evidence = reads ? judge(reads, owner, previous) : undefined;
    return cached ? { ...cached, reads: evidence?.reads } : evidence;
  }

  #readsOf(callback: string, owner: Fiber, type: ComponentType): Reads | null {
    const known = this.#reads.get(type) ?? new Map<string, Reads | null>();
    this.#reads.set(type, known);
    let reads = known.get(callback);
    if (reads !== undefined || known.size >= MAX_CALLBACKS) return reads ?? null;
    const source = sourceOf(innerFunction(owner.type));
    const from = source.length > MAX_SOURCE_LENGTH ? -1 : source.indexOf(callback);
    reads = null;
    if (from > 0) {
      if (this.#last?.type !== type) this.#last = { type, outline: outlineOf(source) };
      reads = readsOf(this.#last.outline, from, from + callback.length);
    }
    known.set(callback, reads);
    return reads;
  }
}
