import { type LastReason, noLastReason, type Origin } from '../output/reason-table.ts';
import type { ComponentType } from './component-types.ts';
import { type Fiber, isComponent } from './fiber.ts';

export const NO_DEPTH = -1;

const MAX_SITES = 50_000;
const MAX_INDEX = 31;
const MAX_HOST_LEVELS = 6;

/** Who makes the new but equal values of one prop at a site. */
interface PropMaker {
  /** The value's text, if it is a function. */
  source: string;
  depth: number;
  /** The visit to the maker that `origin` describes. */
  visit: number;
  origin: Origin | undefined;
}

/**
 * A place in the app's JSX, as far as the tree tells: a type, reached by one path of types and positions. The
 * rows of a list share one, so what is learnt of the first is known of the rest.
 */
export class Site {
  readonly type: ComponentType | undefined;
  readonly place: number;
  readonly lastReason: LastReason = noLastReason();
  /** The depth of the component that makes its element, once that has been found. */
  elementMaker = NO_DEPTH;
  propMakers: Map<string, PropMaker> | undefined;
  /** The last commit in which its props were seen to have no getter. */
  plainIn = -1;
  children: Map<number, Site> | undefined;
  lastChild: Site | undefined;

  constructor(type: ComponentType | undefined, place: number) {
    this.type = type;
    this.place = place;
  }
}

/** A hash of the positions on the way up to the component above. Items with keys have none. */
function placeOf(fiber: Fiber, { id }: ComponentType): number {
  let hash = id;
  let step: Fiber | null = fiber;
  for (let level = 0; level < MAX_HOST_LEVELS; level++) {
    hash = (Math.imul(hash, 37) + (step.key === null ? Math.min(step.index, MAX_INDEX) + 1 : 0)) & 0x3fffffff;
    step = step.return;
    if (step === null || isComponent(step)) break;
  }
  return hash;
}

/** The components from the root down to the one that a walk is in, indexed by depth. */
export class Lineage {
  /** Of the component that the walk is in. */
  depth = NO_DEPTH;
  readonly fibers: (Fiber | null)[] = [];
  readonly sites: Site[] = [];
  /** Each visit has its own number, which tells whether the walk is still below it. */
  readonly visits: number[] = [];
  #visitCount = 0;
  #top = new Site(undefined, 0);
  #siteCount = 0;

  enter(fiber: Fiber, type: ComponentType): Site {
    const depth = ++this.depth;
    const parent = depth === 0 ? this.#top : this.sites[depth - 1];
    const place = placeOf(fiber, type);
    let site = parent.lastChild;
    if (site === undefined || site.place !== place || site.type !== type)
      site = this.#find(parent, type, place);
    this.fibers[depth] = fiber;
    this.sites[depth] = site;
    this.#visitCount = (this.#visitCount + 1) & 0x3fffffff;
    this.visits[depth] = this.#visitCount;
    return site;
  }

  leave(): void {
    this.fibers[this.depth--] = null;
  }

  typeAt(depth: number): ComponentType {
    return this.sites[depth].type as ComponentType;
  }

  #find(parent: Site, type: ComponentType, place: number): Site {
    const { lastChild } = parent;
    let site = parent.children?.get(place);
    if (site === undefined || site.type !== type) {
      site = new Site(type, place);
      // Most components have one child, which needs no map.
      if (lastChild !== undefined) {
        parent.children ??= new Map([[lastChild.place, lastChild]]);
        parent.children.set(place, site);
      }
      if (++this.#siteCount % MAX_SITES === 0) this.#top = new Site(undefined, 0);
    }
    parent.lastChild = site;
    return site;
  }
}
