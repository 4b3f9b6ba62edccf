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
import type { ComponentTypes } from '../component-types.ts';
import { CLASS_COMPONENT, type Fiber, hadUpdate } from '../fiber.ts';
import { Lineage, type Site } from '../lineage.ts';
import { Origins } from '../origins/index.ts';
import type { Traits } from '../versions.ts';
import { explainClassState } from './class-state.ts';
import { explainReadValues, Providers } from './contexts.ts';
import { explainDeferredValues, explainHooks } from './hooks.ts';
import { PropsExplainer } from './props.ts';

/** Says why each component of a commit rendered. The walk keeps `lineage` and `providers` up to date. */
export class Explainer {
  readonly lineage = new Lineage();
  readonly providers: Providers;
  readonly #origins: Origins;
  readonly #props: PropsExplainer;
  readonly #reasons: ReasonTable;
  readonly #types: ComponentTypes;
  readonly #traits: Traits;

  constructor(reasons: ReasonTable, types: ComponentTypes, traits: Traits) {
    this.#reasons = reasons;
    this.#types = types;
    this.#traits = traits;
    this.#origins = new Origins(this.lineage, types, (reader, test) => this.providers.makerOf(reader, test));
    this.#props = new PropsExplainer(reasons, this.#origins);
    this.providers = new Providers(this.#origins);
  }

  /** `remount` is `NEW_TYPE`, `NEW_KEY` or 0. */
  mount(fiber: Fiber, site: Site, remount: number): number {
    return this.#finish(fiber, site, MOUNT | remount, remount !== 0);
  }

  update(fiber: Fiber, previous: Fiber, site: Site): number {
    const reasons = this.#reasons;
    const isClass = fiber.tag === CLASS_COMPONENT;
    const hasNewProps = fiber.memoizedProps !== previous.memoizedProps;
    let bits = hasNewProps ? this.#props.explain(fiber, previous, site, this.#types.epoch) : 0;
    if (isClass) bits |= explainClassState(fiber, previous, this.#traits, reasons);
    // With no update behind it, a hook's new value follows from the props and is not a cause.
    else if (!hasNewProps || hadUpdate(previous)) bits |= explainHooks(fiber, previous, reasons);
    // Before React 19, a context reaches a class as a forced update.
    if (this.providers.explain(fiber, reasons)) bits = (bits & ~FORCED) | CONTEXT;
    if (bits === 0) bits = explainReadValues(fiber, previous, reasons);
    if (bits === 0 && !hasNewProps && !isClass) bits = explainDeferredValues(fiber, previous, reasons);

    if (bits === 0 && hasNewProps)
      bits = this.providers.explainConsumer(this.lineage.depth - 1, reasons) || PARENT;
    else if (bits === 0) bits = UNKNOWN;
    else if (hasNewProps && !(bits & PROPS) && !site.type?.memo) bits |= WITH_PARENT;
    return this.#finish(fiber, site, bits, hasNewProps);
  }

  #finish(fiber: Fiber, site: Site, bits: number, isNewElement: boolean): number {
    const strictMode = fiber.mode & this.#traits.strictMode ? STRICT_MODE : 0;
    const owner = this.#origins.ownerOf(fiber, site, isNewElement);
    return this.#reasons.finish(bits | strictMode, owner, site.lastReason);
  }
}
