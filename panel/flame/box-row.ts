const MOST_CUT = 100;

function moved<Column extends Float64Array | Int32Array>(from: Column, to: Column, length: number): Column {
  to.set(from.subarray(0, length));
  return to;
}

/** One line of a chart: boxes in time order that do not overlap, so both edges can be bisected. */
export class BoxRow {
  length = 0;
  start = new Float64Array(8);
  end = new Float64Array(8);
  code = new Int32Array(8);
  /** Counts the changes to boxes that were already there. */
  edits = 0;

  /** The first position, from `from` on, whose box ends after `time`; `length` if there is none. */
  firstEndingAfter(time: number, from = 0): number {
    const { end, length } = this;
    // Painting asks for a near position far more often than for a distant one, so gallop first.
    let low = from;
    let high = from;
    for (let stride = 1; high < length && end[high] <= time; stride *= 2) {
      low = high + 1;
      high += stride;
    }
    high = Math.min(high, length);
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (end[middle] > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  lastEnd(): number {
    return this.length === 0 ? Number.NEGATIVE_INFINITY : this.end[this.length - 1];
  }

  /** Adds a box that starts no earlier than the last one ends. */
  push(start: number, end: number, code: number): void {
    this.#put(this.length, start, end, code);
  }

  /** Adds a box wherever it belongs, starting up to `slack` late to clear others. False if there is no room. */
  fit(start: number, end: number, code: number, slack: number): boolean {
    let position = start >= this.lastEnd() ? this.length : this.firstEndingAfter(start);
    let from = start;
    const sliver = Math.min(end - start, slack / 50);
    while (position < this.length && this.start[position] < from + sliver) {
      from = this.end[position++];
      if (from - start > slack) return false;
    }
    const limit = position < this.length ? this.start[position] : Number.POSITIVE_INFINITY;
    if (end - limit > slack) return false;
    this.#put(position, from, Math.min(limit, Math.max(end, from + sliver)), code);
    return true;
  }

  /** Adds a box in front of those that it overlaps, as cards are fanned out: each keeps at least a `sliver`. */
  overlay(start: number, end: number, code: number, sliver: number): void {
    let position = this.firstEndingAfter(start);
    let from = start;
    for (let cut = 0; position < this.length && this.start[position] < from + sliver; cut++) {
      // Among very many that start together, the rest queue at the end.
      if (cut === MOST_CUT) position = this.length - 1;
      from = Math.min(this.end[position], Math.max(from, this.start[position] + sliver));
      this.end[position++] = from;
      this.edits++;
    }
    const limit = position < this.length ? this.start[position] : Number.POSITIVE_INFINITY;
    this.#put(position, from, Math.min(limit, Math.max(end, from + sliver)), code);
  }

  positionOf(code: number): number {
    return this.code.subarray(0, this.length).indexOf(code);
  }

  /** Gives back the room that was kept for more boxes. */
  trim(): void {
    if (this.code.length > this.length + 1000) this.#resize(this.length);
  }

  #resize(capacity: number): void {
    this.start = moved(this.start, new Float64Array(capacity), this.length);
    this.end = moved(this.end, new Float64Array(capacity), this.length);
    this.code = moved(this.code, new Int32Array(capacity), this.length);
  }

  #put(position: number, start: number, end: number, code: number): void {
    if (this.length === this.code.length) this.#resize(this.length * 2);
    if (position < this.length) {
      for (const column of [this.start, this.end, this.code]) {
        column.copyWithin(position + 1, position, this.length);
      }
      this.edits++;
    }
    this.start[position] = start;
    this.end[position] = end;
    this.code[position] = code;
    this.length++;
  }
}

/** One box, which stays valid while its row grows. */
export interface Box {
  row: BoxRow;
  start: number;
  end: number;
  code: number;
}

export function boxAt(row: BoxRow, position: number): Box | undefined {
  if (position < 0 || position >= row.length) return undefined;
  return { row, start: row.start[position], end: row.end[position], code: row.code[position] };
}
