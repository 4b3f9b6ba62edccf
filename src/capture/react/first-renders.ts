import type { ProbeContext } from '../probe.ts';
import { watchDispatcher } from './body-timer.ts';
import type { FiberRoot } from './fiber.ts';
import type { KnownRenderer } from './versions.ts';

/** Roots tend to be made together, so for this many commits after one, the next is looked for. */
const PATIENCE = 8;

/**
 * Most builds show a root only after its first commit, too late to overhear its Profilers. This looks for new
 * roots in the document as the renderer starts to render.
 */
export class FirstRenders {
  readonly #renderer: KnownRenderer;
  readonly #onDispatcher: () => void;
  #unwatch: (() => void) | undefined;
  #candidates: FiberRoot[] | undefined;
  #patience = 0;

  constructor(
    renderer: KnownRenderer,
    guard: ProbeContext['guard'],
    findRoots: () => FiberRoot[],
    claim: (root: FiberRoot) => void,
  ) {
    this.#renderer = renderer;
    this.#onDispatcher = guard(() => {
      const candidates = this.#candidates;
      if (candidates) {
        this.stop();
        // Another copy of React may own the others. The one being rendered has a second fiber by now.
        for (const root of candidates) if (root.current.alternate !== null) claim(root);
      } else {
        this.#candidates = findRoots().filter(({ current }) => current.child === null);
        if (this.#candidates.length === 0) this.stop();
      }
    });
  }

  /** `isStarting` where the renderer has no root yet, or has just committed a new one. */
  watchNextRender(isStarting: boolean): void {
    if (isStarting) this.#patience = PATIENCE;
    if (this.#patience === 0) return;
    this.#patience--;
    this.#unwatch ??= watchDispatcher(this.#renderer, this.#onDispatcher);
  }

  stop(): void {
    this.#unwatch?.();
    this.#unwatch = undefined;
    this.#candidates = undefined;
  }
}
