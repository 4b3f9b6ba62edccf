import {
  CONTEXT,
  FORCED,
  MOUNT,
  PARENT,
  PROPS,
  type ReasonTable,
  STRICT_MODE,
  UNKNOWN,
  WITH_PARENT,
} from '../../output/reason-table.ts';
import { classifyChange } from '../../values/compare.ts';
import { ownValue, sourceOf } from '../../values/own.ts';
import type { ComponentType, ComponentTypes } from '../component-types.ts';
import { CLASS_COMPONENT, type Fiber, FORWARD_REF, type Props } from '../fiber.ts';
import { Origins } from '../origins/index.ts';
import type { Traits } from '../versions.ts';
import { explainClassState } from './class-state.ts';
import { explainReadValues, Providers } from './contexts.ts';
import { explainDeferredValues, explainHooks } from './hooks.ts';

/** Says why each component of a commit rendered. */
export class Explainer {
  readonly providers: Providers;
  readonly origins: Origins;
  readonly #reasons: ReasonTable;
  readonly #traits: Traits;

  constructor(reasons: ReasonTable, types: ComponentTypes, traits: Traits) {
    this.#reasons = reasons;
    this.origins = new Origins(types, (reader, test) => this.providers.makerOf(reader, test));
    this.providers = new Providers(this.origins);
    this.#traits = traits;
  }

  /** `remount` is `NEW_TYPE`, `NEW_KEY` or 0. */
  mount(fiber: Fiber, type: ComponentType, remount: number): number {
    return this.#finish(fiber, type, MOUNT | remount, remount !== 0);
  }

  update(fiber: Fiber, previous: Fiber, type: ComponentType): number {
    const reasons = this.#reasons;
    const isClass = fiber.tag === CLASS_COMPONENT;
    const hasNewProps = fiber.memoizedProps !== previous.memoizedProps;
    let bits = hasNewProps ? this.#explainProps(fiber, previous, type) : 0;
    if (isClass) bits |= explainClassState(fiber, previous, this.#traits, reasons);
    else if (fiber.memoizedState !== null) bits |= explainHooks(fiber, previous, reasons);
    // Before React 19, a context reaches a class as a forced update.
    if (this.providers.explain(fiber, reasons)) bits = (bits & ~FORCED) | CONTEXT;
    if (bits === 0) bits = explainReadValues(fiber, previous, reasons);
    if (bits === 0 && !hasNewProps && !isClass) bits = explainDeferredValues(fiber, previous, reasons);

    if (bits === 0) bits = hasNewProps ? PARENT : UNKNOWN;
    else if (hasNewProps && !(bits & PROPS) && !type.memo) bits |= WITH_PARENT;
    return this.#finish(fiber, type, bits, hasNewProps);
  }

  #finish(fiber: Fiber, type: ComponentType, bits: number, isNewElement: boolean): number {
    const strictMode = fiber.mode & this.#traits.strictMode ? STRICT_MODE : 0;
    const owner = this.origins.ownerOf(fiber, type, isNewElement);
    return this.#reasons.finish(bits | strictMode, owner, type.lastReason);
  }

  #explainProps(fiber: Fiber, previous: Fiber, type: ComponentType): number {
    const before: Props = previous.memoizedProps ?? {};
    const after = fiber.memoizedProps;
    let bits = 0;
    let count = 0;
    for (const name in after) {
      const old = ownValue(before, name);
      const value = ownValue(after, name);
      if (old !== undefined || Object.hasOwn(before, name)) count++;
      if (!Object.is(old, value)) bits |= this.#addProp(fiber, type, name, old, value);
    }
    for (const _ in before) count--;
    if (count < 0) {
      for (const name in before) {
        if (!Object.hasOwn(after, name))
          bits |= this.#addProp(fiber, type, name, ownValue(before, name), undefined);
      }
    }
    // Before React 19 a ref is not among the props, but a new one defeats `memo` all the same.
    if (fiber.tag === FORWARD_REF && fiber.ref !== previous.ref && !Object.hasOwn(after, 'ref')) {
      bits |= this.#addProp(fiber, type, 'ref', previous.ref, fiber.ref);
    }
    return bits;
  }

  #addProp(fiber: Fiber, type: ComponentType, name: string, before: unknown, after: unknown): number {
    const change = before === after ? 'value' : classifyChange(before, after);
    const isEqual = change !== 'value' && change !== 'uncompared';
    const origin = isEqual ? this.origins.ofProp(fiber, type, name, after, sourceOf(after)) : undefined;
    this.#reasons.add('prop', name, change, origin, before, after);
    return PROPS;
  }
}
