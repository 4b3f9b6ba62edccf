import { BoxRow } from '../../flame/box-row.ts';

/** The width of a span that has none, as a share of the clock's step. */
export const SLIVER = 0.01;

/** Stacks spans that overlap, each on the highest row with room for it. */
export class SpanRows {
  readonly #stacked: BoxRow[] = [];
  readonly #overflow = new BoxRow();
  readonly #mostRows: number;

  /** Spans that find no room in `mostRows` share one more row, where each covers the end of the one before. */
  constructor(mostRows = 24) {
    this.#mostRows = mostRows;
  }

  get rows(): BoxRow[] {
    return this.#overflow.length > 0 ? [...this.#stacked, this.#overflow] : [...this.#stacked];
  }

  /** Spans that overlap by less than half the clock's step may not have overlapped at all, so share a row. */
  add(start: number, duration: number, code: number, clockStep: number): void {
    const sliver = clockStep * SLIVER;
    const end = start + Math.max(duration, sliver);
    for (let level = 0; level < this.#mostRows; level++) {
      this.#stacked[level] ??= new BoxRow();
      if (this.#stacked[level].fit(start, end, code, clockStep / 2)) return;
    }
    this.#overflow.overlay(start, end, code, sliver);
  }
}
