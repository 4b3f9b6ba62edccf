import { BASE, DEPTH, INSTANCE, REASON, ROW_SIZE, type Rows, SELF, START, TOTAL, TYPE } from './rows.ts';

// Printing digits into bytes is several times faster than JSON.stringify, as most values have one digit.

const COMMA = 44;
const MINUS = 45;
const ZERO = 48;
const NULL = [110, 117, 108, 108, COMMA];
/** A sign, 16 digits and a comma. */
const LONGEST_VALUE = 18;

function printInteger(bytes: Uint8Array, from: number, value: number): number {
  let at = from;
  if (value < 0) bytes[at++] = MINUS;
  let rest = Math.abs(value);
  for (let limit = 1; limit <= rest; limit *= 10) at++;
  for (let digit = at - 1; rest > 0; digit--) {
    const higher = Math.floor(rest / 10);
    bytes[digit] = ZERO + rest - higher * 10;
    rest = higher;
  }
  bytes[at] = COMMA;
  return at + 1;
}

function printIds(bytes: Uint8Array, ids: Int32Array, from: number, to: number, asSteps: boolean): number {
  let at = 0;
  let last = 0;
  for (let offset = from; offset < to; offset += ROW_SIZE) {
    const value = ids[offset] - last;
    if (asSteps) last += value;
    if (value >= 0 && value < 10) {
      bytes[at++] = ZERO + value;
      bytes[at++] = COMMA;
    } else {
      at = printInteger(bytes, at, value);
    }
  }
  return at;
}

/** Returns 0 where every time is missing. */
function printTimes(
  bytes: Uint8Array,
  times: Float64Array,
  from: number,
  to: number,
  asSteps: boolean,
): number {
  let at = 0;
  let last = 0;
  let lastMilliseconds = 0;
  let hasAny = false;
  for (let offset = from; offset < to; offset += ROW_SIZE) {
    const milliseconds = times[offset];
    let value = 0;
    if (milliseconds !== lastMilliseconds) {
      if (!(milliseconds < 1e12)) {
        for (let index = 0; index < NULL.length; index++) bytes[at++] = NULL[index];
        continue;
      }
      value = Math.max(0, Math.round(milliseconds * 1000)) - last;
      if (asSteps) {
        last += value;
        lastMilliseconds = milliseconds;
      }
    }
    hasAny = true;
    if (value === 0) {
      bytes[at++] = ZERO;
      bytes[at++] = COMMA;
    } else {
      at = printInteger(bytes, at, value);
    }
  }
  return hasAny ? at : 0;
}

const ID_COLUMNS = Object.entries({ depth: DEPTH, type: TYPE, instance: INSTANCE, reason: REASON });
const TIME_COLUMNS = Object.entries({ start: START, total: TOTAL, self: SELF, base: BASE });

/** Makes a function that gives the JSON of a chunk's `renders`, for 1 to `maxRows` rows. */
export function createRowPrinter(maxRows: number): (rows: Rows, from: number, to: number) => string {
  const bytes = new Uint8Array(maxRows * LONGEST_VALUE);
  const decoder = new TextDecoder();
  return ({ ids, times }, from, to) => {
    const columns: string[] = [];
    const take = (name: string, length: number): void => {
      if (length > 0) columns.push(`"${name}":[${decoder.decode(bytes.subarray(0, length - 1))}]`);
    };
    for (const [name, column] of ID_COLUMNS) {
      take(name, printIds(bytes, ids, from * ROW_SIZE + column, to * ROW_SIZE, column === INSTANCE));
    }
    for (const [name, column] of TIME_COLUMNS) {
      take(name, printTimes(bytes, times, from * ROW_SIZE + column, to * ROW_SIZE, column === START));
    }
    return `{${columns.join(',')}}`;
  };
}
