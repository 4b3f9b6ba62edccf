import { BoxRow } from './box-row.ts';

/** How many boxes a filter may test for one frame. A large recording's matches fill in over a few. */
const FRAME_ALLOWANCE = 100_000;

/** The boxes of each row that pass a test, as a row of their own, so that merging cannot hide them. */
export class RowFilter {
  readonly passes: (code: number) => boolean;
  readonly #subsets = new WeakMap<BoxRow, { subset: BoxRow; tested: number; edits: number }>();
  #allowance = FRAME_ALLOWANCE;

  constructor(passes: (code: number) => boolean) {
    this.passes = passes;
  }

  /** Those found so far, within this frame's allowance. */
  of(row: BoxRow): BoxRow {
    let entry = this.#subsets.get(row);
    if (entry?.edits !== row.edits) {
      entry = { subset: new BoxRow(), tested: 0, edits: row.edits };
      this.#subsets.set(row, entry);
    }
    const { start, end, code, length } = row;
    const { subset, tested } = entry;
    if (tested === length) return subset;
    const until = Math.min(length, tested + this.#allowance);
    for (let at = tested; at < until; at++) {
      if (this.passes(code[at])) subset.push(start[at], end[at], code[at]);
    }
    this.#allowance -= until - tested;
    entry.tested = until;
    return subset;
  }

  /** Renews the allowance. True if it had run out, so that another frame is needed. */
  endFrame(): boolean {
    const ranOut = this.#allowance === 0;
    this.#allowance = FRAME_ALLOWANCE;
    return ranOut;
  }

  /** The first position that passes, from `from` on in either direction and short of `until`; or else -1. */
  seek({ code }: BoxRow, from: number, until: number, direction: 1 | -1): number {
    for (let at = from; direction * (until - at) > 0; at += direction) if (this.passes(code[at])) return at;
    return -1;
  }
}
