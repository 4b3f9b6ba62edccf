import { InputError } from '../../session/input-error.ts';

export type Operation =
  | { kind: 'add'; id: number; type: number; parent: number; name?: string; key?: string }
  | { kind: 'remove'; ids: number[] }
  | { kind: 'reorder'; ids: number[] }
  | { kind: 'base'; id: number; duration: number };

/** How many of each optional operand a release of React DevTools writes. Its files do not say. */
interface Layout {
  rootFlags: number;
  nameProp: number;
  suspended: number;
  endTime: number;
}

const LAYOUTS: Layout[] = [
  { rootFlags: 4, nameProp: 1, suspended: 1, endTime: 1 }, // 8
  { rootFlags: 4, nameProp: 1, suspended: 1, endTime: 0 }, // 7.0.1
  { rootFlags: 4, nameProp: 1, suspended: 0, endTime: 0 }, // 7.0.0
  { rootFlags: 4, nameProp: 0, suspended: 0, endTime: 0 }, // 4.22 to 6
  { rootFlags: 2, nameProp: 0, suspended: 0, endTime: 0 }, // Older
];
export const ROOT_TYPE = 11;
const LAST_TYPE = 30;

class Misfit extends Error {}

/** Reads one array of operations, and throws a `Misfit` at anything that the layout would not have written. */
class Operands {
  readonly #values: number[];
  readonly #strings: (string | undefined)[] = [undefined];
  #at = 0;

  constructor(values: number[]) {
    this.#values = values;
    this.skip(2);
    const end = this.integer() + this.#at;
    while (this.#at < end) {
      const codePoints = this.list();
      if (codePoints.some((codePoint) => codePoint > 0x10ffff)) throw new Misfit();
      this.#strings.push(String.fromCodePoint(...codePoints.slice(0, 1000)));
    }
  }

  get done(): boolean {
    return this.#at === this.#values.length;
  }

  skip(count: number): void {
    this.#at += count;
    if (this.#at > this.#values.length) throw new Misfit();
  }

  number(): number {
    this.skip(1);
    return this.#values[this.#at - 1];
  }

  integer(least = 0, most = 2 ** 31 - 1): number {
    const value = this.number();
    if (!Number.isInteger(value) || value < least || value > most) throw new Misfit();
    return value;
  }

  string(): string | undefined {
    return this.#strings[this.integer(0, this.#strings.length - 1)];
  }

  /** A count, and that many integers. */
  list(): number[] {
    return Array.from({ length: this.integer(0, this.#values.length - this.#at) }, () => this.integer());
  }

  skipRects(): void {
    this.skip(4 * Math.max(0, this.integer(-1)));
  }
}

function readAdd(operands: Operands, layout: Layout): Operation {
  const id = operands.integer(1);
  const type = operands.integer(1, LAST_TYPE);
  if (type === ROOT_TYPE) {
    operands.skip(layout.rootFlags);
    return { kind: 'add', id, type, parent: 0 };
  }
  const parent = operands.integer();
  operands.skip(1);
  const operation: Operation = {
    kind: 'add',
    id,
    type,
    parent,
    name: operands.string(),
    key: operands.string(),
  };
  if (layout.nameProp) operands.string();
  return operation;
}

/** Errors, modes, Suspense rectangles and Activity slices have no place in a session. */
function skipOperation(code: number, operands: Operands, layout: Layout): void {
  const fixedLength = { 5: 3, 6: 0, 7: 2, 13: 1 }[code];
  if (fixedLength !== undefined) {
    operands.skip(fixedLength);
  } else if (code === 8) {
    operands.skip(2);
    operands.string();
    if (layout.suspended) operands.integer(0, 1);
    operands.skipRects();
  } else if (code === 9 || code === 10) {
    operands.skip(code - 9);
    operands.list();
  } else if (code === 11) {
    operands.skip(1);
    operands.skipRects();
  } else {
    for (let left = operands.integer(); left > 0; left--) {
      operands.skip(2 + layout.endTime + layout.suspended);
      operands.list();
    }
  }
}

function decode(values: number[], layout: Layout): Operation[] {
  const operands = new Operands(values);
  const operations: Operation[] = [];
  while (!operands.done) {
    const code = operands.integer(1, layout.nameProp ? 13 : 7);
    if (code === 1) {
      operations.push(readAdd(operands, layout));
    } else if (code === 2) {
      operations.push({ kind: 'remove', ids: operands.list() });
    } else if (code === 3) {
      operands.skip(1);
      operations.push({ kind: 'reorder', ids: operands.list() });
    } else if (code === 4) {
      const id = operands.integer(1);
      const microseconds = operands.number();
      operations.push({
        kind: 'base',
        id,
        duration: typeof microseconds === 'number' ? microseconds / 1000 : Number.NaN,
      });
    } else {
      skipOperation(code, operands, layout);
    }
  }
  return operations;
}

function countUnknownIds(commits: Operation[][], initialIds: number[]): number {
  const ids = new Set([0, ...initialIds]);
  let unknown = 0;
  for (const operation of commits.flat()) {
    if (operation.kind === 'add') ids.add(operation.id);
    const used =
      'ids' in operation ? operation.ids : [operation.kind === 'add' ? operation.parent : operation.id];
    for (const id of used) if (!ids.has(id)) unknown++;
  }
  return unknown;
}

/** Decodes a root's operations in the layout that fits every array and names the fewest unknown ids. */
export function decodeOperations(arrays: number[][], initialIds: number[]): Operation[][] {
  let best: { commits: Operation[][]; unknown: number } | undefined;
  for (const layout of LAYOUTS) {
    try {
      const commits = arrays.map((values) => (values.length === 0 ? [] : decode(values, layout)));
      const unknown = countUnknownIds(commits, initialIds);
      if (unknown === 0) return commits;
      if (!best || unknown < best.unknown) best = { commits, unknown };
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
    }
  }
  if (!best) throw new InputError('its operations fit no layout of React DevTools 4 to 8');
  return best.commits;
}
