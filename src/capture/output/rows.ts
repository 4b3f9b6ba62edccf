/** Offsets within a row of `Rows.ids`. */
export const DEPTH = 0;
export const TYPE = 1;
export const INSTANCE = 2;
export const REASON = 3;
/** Offsets within a row of `Rows.times`, which holds milliseconds, or NaN where there is no time. */
export const START = 0;
export const TOTAL = 1;
export const SELF = 2;
export const BASE = 3;
export const ROW_SIZE = 4;

export const NOT_RENDERED = -1;

const FIRST_CAPACITY = 1024;

/** The rows that wait to be written. Typed arrays, so that a render costs the page's collector nothing. */
export class Rows {
  length = 0;
  ids = new Int32Array(FIRST_CAPACITY * ROW_SIZE);
  times = new Float64Array(FIRST_CAPACITY * ROW_SIZE);

  /** Returns the new row's offset in both arrays, which may have been replaced. */
  add(): number {
    const offset = this.length++ * ROW_SIZE;
    if (offset === this.ids.length) this.#grow();
    return offset;
  }

  #grow(): void {
    const { ids, times } = this;
    this.ids = new Int32Array(ids.length * 2);
    this.ids.set(ids);
    this.times = new Float64Array(times.length * 2);
    this.times.set(times);
  }
}
