import browser from 'webextension-polyfill';
import { ask, delay } from './background-client.ts';
import type { PageState } from './host.ts';
import { type FrameReport, pageStateOf, readReports } from './page-state.ts';

const INTERVAL = 1000;
/** While a page loads, and to check bad news, which a navigation can cause for a moment. */
const QUICK_INTERVAL = 150;
const QUICK_LOOKS = 10;
/** A frame that is busy or paused answers late, and a crashed one never. */
const ANSWER_LIMIT = 5000;

/** Follows the tab by asking it, so that a page that nobody records needs no listener and no port. */
export class PageWatch {
  state: PageState = { kind: 'connecting' };
  frames: FrameReport[] = [];
  readonly #stateListeners = new Set<() => void>();
  readonly #lookListeners = new Set<() => void>();
  #quickLooks = 0;
  #doubted = false;
  #wake = (): void => {};

  constructor() {
    browser.devtools.network.onNavigated.addListener(() => {
      this.#quickLooks = QUICK_LOOKS;
      this.#wake();
    });
    void this.#run();
  }

  onState(listener: () => void): () => void {
    this.#stateListeners.add(listener);
    return () => this.#stateListeners.delete(listener);
  }

  /** Calls back after each look. While anyone listens, a hidden panel keeps looking. */
  onLook(listener: () => void): () => void {
    this.#lookListeners.add(listener);
    return () => this.#lookListeners.delete(listener);
  }

  async #run(): Promise<void> {
    for (;;) {
      const shown = !document.hidden && window.innerWidth > 0;
      if (shown || this.#lookListeners.size > 0) await Promise.race([this.#look(), delay(ANSWER_LIMIT)]);
      const quick = this.#quickLooks-- > 0 || this.#doubted;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        setTimeout(resolve, quick ? QUICK_INTERVAL : INTERVAL);
      });
    }
  }

  async #look(): Promise<void> {
    const results = await ask('readFrames').catch(() => []);
    this.frames = readReports(results);
    const reached = results.some(({ frameId }) => frameId === 0);
    const state: PageState = reached ? pageStateOf(this.frames) : { kind: 'restricted' };
    const changed = JSON.stringify(state) !== JSON.stringify(this.state);
    this.#doubted = changed && state.kind !== 'connected' && !this.#doubted;
    if (changed && !this.#doubted) {
      this.state = state;
      for (const listener of this.#stateListeners) listener();
    }
    for (const listener of this.#lookListeners) listener();
  }
}
