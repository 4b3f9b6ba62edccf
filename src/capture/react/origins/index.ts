import { NO_OWNER, type Origin } from '../../output/reason-table.ts';
import type { ComponentTypes } from '../component-types.ts';
import { didRender, type Fiber, isComponent } from '../fiber.ts';
import { type Lineage, NO_DEPTH, type Site } from '../lineage.ts';
import { Closures } from './closures.ts';
import { type ContextSearch, debugOwner, elementMaker, valueMaker } from './makers.ts';

/** Finds who made the element that the walk is at, and the values in its props. A site is searched once. */
export class Origins {
  readonly #lineage: Lineage;
  readonly #types: ComponentTypes;
  readonly #inContexts: ContextSearch;
  readonly #closures = new Closures();
  readonly #interned = new Map<string | number, Origin>();

  constructor(lineage: Lineage, types: ComponentTypes, inContexts: ContextSearch) {
    this.#lineage = lineage;
    this.#types = types;
    this.#inContexts = inContexts;
  }

  /** The maker's type id. Outside development builds it can be told only for an element that `isNew`. */
  ownerOf(fiber: Fiber, site: Site, isNew: boolean): number {
    const owner = debugOwner(fiber);
    if (owner === undefined) return isNew ? this.typeIdAt(this.#elementMaker(fiber, site)) : NO_OWNER;
    // A Server Component is an owner too, but not a fiber. A removed fiber may have lost its type.
    return owner?.type && isComponent(owner) ? this.#types.of(owner).id : NO_OWNER;
  }

  typeIdAt(depth: number): number {
    return depth === NO_DEPTH ? NO_OWNER : this.#lineage.typeAt(depth).id;
  }

  /** The depth of the component that made a provider's new value. */
  providedBy(provider: Fiber, value: unknown): number {
    const lineage = this.#lineage;
    const giver = elementMaker(lineage, provider, lineage.depth);
    // Equal numbers or strings in two places say nothing of where they came from.
    const maker = Object(value) === value ? valueMaker(lineage, value, giver, this.#inContexts) : giver;
    return maker === NO_DEPTH ? giver : maker;
  }

  /** For a new but equal value. `source` is its text, if it is a function. */
  ofProp(fiber: Fiber, site: Site, name: string, value: unknown, source: string): Origin | undefined {
    site.propMakers ??= new Map();
    let maker = site.propMakers.get(name);
    if (maker === undefined || maker.source !== source || !this.#rendered(maker.depth)) {
      const depth = valueMaker(this.#lineage, value, this.#elementMaker(fiber, site), this.#inContexts);
      if (depth === NO_DEPTH) return undefined;
      maker = { source, depth, visit: -1, origin: undefined };
      site.propMakers.set(name, maker);
    }
    const visit = this.#lineage.visits[maker.depth];
    if (maker.visit !== visit) {
      maker.visit = visit;
      maker.origin = this.#describe(value, source, maker.depth);
    }
    return maker.origin;
  }

  #rendered(depth: number): boolean {
    return depth !== NO_DEPTH && didRender(this.#lineage.fibers[depth] as Fiber);
  }

  #elementMaker(fiber: Fiber, site: Site): number {
    if (!this.#rendered(site.elementMaker)) {
      site.elementMaker = elementMaker(this.#lineage, fiber, this.#lineage.depth - 1);
    }
    return site.elementMaker;
  }

  #describe(value: unknown, source: string, depth: number): Origin {
    const type = this.#lineage.typeAt(depth);
    const evidence = this.#closures.of(value, source, this.#lineage.fibers[depth] as Fiber, type);
    const key = evidence
      ? `${type.id} ${evidence.memoized} ${evidence.closure} ${evidence.reads} ${evidence.inLoop}`
      : type.id;
    let origin = this.#interned.get(key);
    if (origin === undefined) {
      origin = { owner: type.id, ...evidence };
      this.#interned.set(key, origin);
    }
    return origin;
  }
}
