import type { ComponentType } from '../component-types.ts';
import type { Fiber } from '../fiber.ts';

export const NO_DEPTH = -1;

/** The components from the root down to the one that a walk is in, indexed by depth. */
export class Lineage {
  /** Of the component that the walk is in. */
  depth = NO_DEPTH;
  readonly fibers: (Fiber | null)[] = [];
  readonly types: ComponentType[] = [];
  /** Each visit has its own number, which tells whether the walk is still below it. */
  readonly visits: number[] = [];
  /** A hash of the types on the way down. */
  readonly paths: number[] = [];
  #visitCount = 0;

  enter(fiber: Fiber, type: ComponentType): void {
    const depth = ++this.depth;
    this.fibers[depth] = fiber;
    this.types[depth] = type;
    this.#visitCount = (this.#visitCount + 1) & 0x3fffffff;
    this.visits[depth] = this.#visitCount;
    this.paths[depth] =
      (Math.imul(depth === 0 ? 0 : this.paths[depth - 1], 40_503) + type.id + 1) & 0x3fffffff;
  }

  leave(): void {
    this.fibers[this.depth--] = null;
  }
}
