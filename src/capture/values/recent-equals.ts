const SIZE = 16;

/**
 * The props that were last found equal inside an element. The walk is about to reach that element's component,
 * which then need not compare them again.
 */
export class RecentEquals {
  readonly #befores: unknown[] = Array(SIZE).fill(undefined);
  readonly #afters: unknown[] = Array(SIZE).fill(undefined);
  readonly #notes: string[] = Array(SIZE).fill('');
  #count = 0;

  add(before: unknown, after: unknown, note: string): void {
    const at = this.#count++ % SIZE;
    this.#befores[at] = before;
    this.#afters[at] = after;
    this.#notes[at] = note;
  }

  find(before: unknown, after: unknown): string | undefined {
    const oldest = Math.max(0, this.#count - SIZE);
    for (let index = this.#count - 1; index >= oldest; index--) {
      const at = index % SIZE;
      if (this.#afters[at] === after && this.#befores[at] === before) return this.#notes[at];
    }
    return undefined;
  }

  /** Lets go of the app's values, which may also change from here on. */
  clear(): void {
    if (this.#count === 0) return;
    this.#count = 0;
    this.#befores.fill(undefined);
    this.#afters.fill(undefined);
  }
}
