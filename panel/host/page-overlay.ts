import type { FrameRef } from '../../src/transport/receiver.ts';
import { ask } from './background-client.ts';
import type { ComponentRef } from './host.ts';
import type { PageWatch } from './page-watch.ts';

/** Outlines and flashes. A page lets them lapse, so they are repeated for as long as they are wanted. */
export class PageOverlay {
  readonly #watch: PageWatch;
  readonly #frameOfSource: ReadonlyMap<string, FrameRef>;
  #outline: ComponentRef[] = [];
  #flash = false;
  #showing = new Set<number>();
  #stopRepeating: (() => void) | undefined;

  constructor(watch: PageWatch, frameOfSource: ReadonlyMap<string, FrameRef>) {
    this.#watch = watch;
    this.#frameOfSource = frameOfSource;
  }

  outline(components: ComponentRef[]): void {
    this.#outline = components;
    this.#show();
  }

  flash(on: boolean): void {
    this.#flash = on;
    this.#show();
  }

  #show(): void {
    const flash = this.#flash;
    const showing = new Set<number>();
    for (const { frameId, status } of this.#watch.frames) {
      // A frame is told only its own source's id, which is all that keeps another from writing in its name.
      const outline = this.#outline.filter(
        ({ source }) => this.#frameOfSource.get(source)?.frameId === frameId,
      );
      if (outline.length > 0 || (flash && status.renderers.length > 0)) showing.add(frameId);
      if (showing.has(frameId) || this.#showing.has(frameId))
        ask('show', frameId, { outline, flash }).catch(() => {});
    }
    this.#showing = showing;
    if (flash || this.#outline.length > 0) this.#stopRepeating ??= this.#watch.onLook(() => this.#show());
    else {
      this.#stopRepeating?.();
      this.#stopRepeating = undefined;
    }
  }
}
