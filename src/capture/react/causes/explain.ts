import {
  MOUNT,
  NO_OWNER,
  PARENT,
  PROPS,
  type ReasonTable,
  STRICT_MODE,
  UNKNOWN,
  WITH_PARENT,
} from '../../output/reason-table.ts';
import { classifyChange } from '../../values/compare.ts';
import { ownValue } from '../../values/own.ts';
import type { ComponentType, ComponentTypes } from '../component-types.ts';
import { CLASS_COMPONENT, type Fiber, FORWARD_REF, isComponent, MEMO_WRAPPER, type Props } from '../fiber.ts';
import type { Traits } from '../versions.ts';
import { explainClassState } from './class-state.ts';
import { explainReadValues, Providers } from './contexts.ts';
import { explainDeferredValues, explainHooks } from './hooks.ts';

/** Says why each component of a commit rendered. */
export class Explainer {
  readonly providers = new Providers();
  readonly #reasons: ReasonTable;
  readonly #types: ComponentTypes;
  readonly #traits: Traits;

  constructor(reasons: ReasonTable, types: ComponentTypes, traits: Traits) {
    this.#reasons = reasons;
    this.#types = types;
    this.#traits = traits;
  }

  /** `remount` is `NEW_TYPE`, `NEW_KEY` or 0. */
  mount(fiber: Fiber, type: ComponentType, remount: number): number {
    return this.#finish(fiber, type, MOUNT | remount);
  }

  update(fiber: Fiber, previous: Fiber, type: ComponentType): number {
    const reasons = this.#reasons;
    const isClass = fiber.tag === CLASS_COMPONENT;
    const hasNewProps = fiber.memoizedProps !== previous.memoizedProps;
    let bits = hasNewProps ? this.#explainProps(fiber, previous) : 0;
    if (isClass) bits |= explainClassState(fiber, previous, this.#traits, reasons);
    else if (fiber.memoizedState !== null) bits |= explainHooks(fiber, previous, reasons);
    bits |= this.providers.explain(fiber, reasons);
    if (bits === 0) bits = explainReadValues(fiber, previous, reasons);
    if (bits === 0 && !hasNewProps && !isClass) bits = explainDeferredValues(fiber, previous, reasons);

    if (bits === 0) bits = hasNewProps ? PARENT : UNKNOWN;
    else if (hasNewProps && !(bits & PROPS) && !type.memo) bits |= WITH_PARENT;
    return this.#finish(fiber, type, bits);
  }

  /** The type that made a fiber's element, which only development builds keep. */
  ownerOf(fiber: Fiber): number {
    if (fiber._debugOwner === undefined) return NO_OWNER;
    const owner = (fiber.return?.tag === MEMO_WRAPPER ? fiber.return : fiber)._debugOwner;
    // A Server Component is an owner too, but not a fiber. A removed fiber may have lost its type.
    return owner?.type && isComponent(owner) ? this.#types.of(owner).id : NO_OWNER;
  }

  #finish(fiber: Fiber, type: ComponentType, bits: number): number {
    const strictMode = fiber.mode & this.#traits.strictMode ? STRICT_MODE : 0;
    return this.#reasons.finish(bits | strictMode, this.ownerOf(fiber), type.lastReason);
  }

  #explainProps(fiber: Fiber, previous: Fiber): number {
    const before: Props = previous.memoizedProps ?? {};
    const after = fiber.memoizedProps;
    let bits = 0;
    let count = 0;
    for (const name in after) {
      const old = ownValue(before, name);
      const value = ownValue(after, name);
      if (old !== undefined || Object.hasOwn(before, name)) count++;
      if (!Object.is(old, value)) bits |= this.#addProp(name, old, value);
    }
    for (const _ in before) count--;
    if (count < 0) {
      for (const name in before) {
        if (!Object.hasOwn(after, name)) bits |= this.#addProp(name, ownValue(before, name), undefined);
      }
    }
    // Before React 19 a ref is not among the props, but a new one defeats `memo` all the same.
    if (fiber.tag === FORWARD_REF && fiber.ref !== previous.ref && !Object.hasOwn(after, 'ref')) {
      bits |= this.#addProp('ref', previous.ref, fiber.ref);
    }
    return bits;
  }

  #addProp(name: string, before: unknown, after: unknown): number {
    const change = before === after ? 'value' : classifyChange(before, after);
    this.#reasons.add('prop', name, change, undefined, before, after);
    return PROPS;
  }
}
