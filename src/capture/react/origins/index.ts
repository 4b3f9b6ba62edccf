import { NO_OWNER, type Origin } from '../../output/reason-table.ts';
import type { ComponentType, ComponentTypes } from '../component-types.ts';
import { type Fiber, isComponent } from '../fiber.ts';
import { Closures } from './closures.ts';
import { Lineage, NO_DEPTH } from './lineage.ts';
import { type ContextSearch, debugOwner, elementMaker, valueMaker } from './makers.ts';

/**
 * What a search found. It holds for components that are reached by the same path of types, in the same kind
 * of parent, while the walk stays below the maker: the other rows of a list.
 */
export class Found {
  path = -1;
  parentTag: unknown;
  depth = NO_DEPTH;
  /** Of the maker, or of the top component where there is none. */
  visit = -1;
  /** Of the function that it was about. */
  source = '';
  origin: Origin | undefined;
}

const parentTagOf = ({ return: parent }: Fiber): unknown =>
  typeof parent?.type === 'string' ? parent.type : undefined;

/** Finds who made the element that the walk is at, and the values in its props. */
export class Origins {
  readonly lineage = new Lineage();
  readonly #types: ComponentTypes;
  readonly #inContexts: ContextSearch;
  readonly #closures = new Closures();
  readonly #interned = new Map<string, Origin>();

  constructor(types: ComponentTypes, inContexts: ContextSearch) {
    this.#types = types;
    this.#inContexts = inContexts;
  }

  /** The maker's type id. Outside development builds it can be told only for an element that `isNew`. */
  ownerOf(fiber: Fiber, type: ComponentType, isNew: boolean): number {
    const owner = debugOwner(fiber);
    if (owner === undefined) return isNew ? this.typeAt(this.#elementMaker(fiber, type)) : NO_OWNER;
    // A Server Component is an owner too, but not a fiber. A removed fiber may have lost its type.
    return owner?.type && isComponent(owner) ? this.#types.of(owner).id : NO_OWNER;
  }

  typeAt(depth: number): number {
    return depth === NO_DEPTH ? NO_OWNER : this.lineage.types[depth].id;
  }

  /** The depth of the component that made a provider's new value. */
  providedBy(provider: Fiber, value: unknown): number {
    const { lineage } = this;
    const giver = elementMaker(lineage, provider, lineage.depth);
    // Equal numbers or strings in two places say nothing of where they came from.
    const maker = Object(value) === value ? valueMaker(lineage, value, giver, this.#inContexts) : giver;
    return maker === NO_DEPTH ? giver : maker;
  }

  /** For a new but equal value. `source` is its text, if it is a function. */
  ofProp(
    fiber: Fiber,
    type: ComponentType,
    name: string,
    value: unknown,
    source: string,
  ): Origin | undefined {
    let found = type.propMakers.get(name);
    if (found === undefined) {
      found = new Found();
      type.propMakers.set(name, found);
    }
    if (!this.#holds(found, fiber) || found.source !== source) {
      const depth = valueMaker(this.lineage, value, this.#elementMaker(fiber, type), this.#inContexts);
      this.#keep(found, fiber, depth);
      found.source = source;
      found.origin = depth === NO_DEPTH ? undefined : this.#describe(value, depth);
    }
    return found.origin;
  }

  #elementMaker(fiber: Fiber, { elementMaker: found }: ComponentType): number {
    if (!this.#holds(found, fiber)) {
      this.#keep(found, fiber, elementMaker(this.lineage, fiber, this.lineage.depth - 1));
    }
    return found.depth;
  }

  #holds(found: Found, fiber: Fiber): boolean {
    const { paths, visits, depth } = this.lineage;
    return (
      found.path === paths[depth] &&
      found.visit === visits[found.depth === NO_DEPTH ? 0 : found.depth] &&
      found.parentTag === parentTagOf(fiber)
    );
  }

  #keep(found: Found, fiber: Fiber, maker: number): void {
    const { paths, visits, depth } = this.lineage;
    found.path = paths[depth];
    found.parentTag = parentTagOf(fiber);
    found.depth = maker;
    found.visit = visits[Math.max(0, maker)];
  }

  #describe(value: unknown, depth: number): Origin {
    const type = this.lineage.types[depth];
    const evidence = this.#closures.of(value, this.lineage.fibers[depth] as Fiber, type);
    const key = evidence ? `${type.id} ${JSON.stringify(evidence)}` : `${type.id}`;
    let origin = this.#interned.get(key);
    if (origin === undefined) {
      origin = { owner: type.id, ...evidence };
      this.#interned.set(key, origin);
    }
    return origin;
  }
}
