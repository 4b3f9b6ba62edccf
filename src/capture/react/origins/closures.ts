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

interface Component {
  source: string;
  outline: Outline | undefined;
  /** By their text; null for one that is written elsewhere. */
  callbacks: Map<string, Reads | null>;
}

/** `useCallback` and `useMemo` keep `[value, dependencies]`. */
function cachedBy(owner: Fiber, value: unknown): Evidence | undefined {
  let slot = owner.memoizedState as Slot | null;
  let old = (owner.alternate?.memoizedState ?? null) as Slot | null;
  for (; slot !== null && old !== null; slot = slot.next, old = old.next) {
    const after = slot.memoizedState;
    const before = old.memoizedState;
    if (after === before || slot.queue !== null || !Array.isArray(after) || !Array.isArray(before)) continue;
    if (ownValue(after, 0) !== value) continue;
    const isChanging = (after[1] ?? []).some(
      (input: unknown, index: number) =>
        !Object.is(before[1]?.[index], input) && classifyChange(before[1]?.[index], input) === 'value',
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
  readonly #components = new Map<ComponentType, Component>();

  /** `source` is the value's text, if it is a function. */
  of(value: unknown, source: string, owner: Fiber, type: ComponentType): Evidence | undefined {
    const previous = owner.alternate;
    if (owner.tag === CLASS_COMPONENT || previous === null) return undefined;
    const cached = cachedBy(owner, value);
    if (cached?.memoized && !cached.closure) return cached;
    const reads = source === '' ? null : this.#readsOf(source, owner, type);
    const evidence = reads ? judge(reads, owner, previous) : undefined;
    return cached ? { ...cached, reads: evidence?.reads } : evidence;
  }

  #readsOf(callback: string, owner: Fiber, type: ComponentType): Reads | null {
    let component = this.#components.get(type);
    if (component === undefined) {
      component = { source: sourceOf(innerFunction(owner.type)), outline: undefined, callbacks: new Map() };
      this.#components.set(type, component);
    }
    const { source, callbacks } = component;
    let reads = callbacks.get(callback);
    if (reads !== undefined || callbacks.size >= MAX_CALLBACKS) return reads ?? null;
    const from = source.length > MAX_SOURCE_LENGTH ? -1 : source.indexOf(callback);
    reads = null;
    if (from > 0) {
      component.outline ??= outlineOf(source);
      reads = readsOf(component.outline, from, from + callback.length);
    }
    callbacks.set(callback, reads);
    return reads;
  }
}
