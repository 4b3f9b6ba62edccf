import { InputError } from '../input-error.ts';
import type { RenderColumns } from '../records/columns.ts';

/** A chunk's render columns, checked, with differences summed and times in milliseconds. */
export interface DecodedRows {
  length: number;
  depth: number[];
  type: number[];
  reason: number[];
  instance: Int32Array;
  start: Float64Array;
  total: Float64Array;
  self: Float64Array;
  base: Float64Array;
}

const MAX_ID = 2 ** 31 - 1;
const MAX_MICROSECONDS = 1e15;

function outOfRange(column: string, row: number, value: unknown): InputError {
  const problem = typeof value === 'number' ? `out of range (${value})` : 'not a number';
  return new InputError(`${column}[${row}] is ${problem}`);
}

export function checkIntegers(name: string, column: number[], least: number): number[] {
  for (let row = 0; row < column.length; row++) {
    const value = column[row];
    if (!Number.isInteger(value) || value < least || value > MAX_ID) throw outOfRange(name, row, value);
  }
  return column;
}

function decodeInstances(column: number[]): Int32Array {
  checkIntegers('renders.instance', column, -MAX_ID);
  const instances = new Int32Array(column.length);
  let instance = 0;
  for (let row = 0; row < column.length; row++) {
    instance += column[row];
    if (instance < 0 || instance > MAX_ID) throw outOfRange('renders.instance', row, instance);
    instances[row] = instance;
  }
  return instances;
}

function decodeTimes(columns: RenderColumns, name: 'start' | 'total' | 'self' | 'base'): Float64Array {
  const column = columns[name];
  const times = new Float64Array(columns.depth.length);
  if (!column) return times.fill(Number.NaN);
  const isDifference = name === 'start';
  const least = isDifference ? -MAX_MICROSECONDS : 0;
  let time = 0;
  for (let row = 0; row < column.length; row++) {
    const value = column[row];
    if (value === null) {
      times[row] = Number.NaN;
      continue;
    }
    time = isDifference ? time + value : value;
    if (!Number.isInteger(value) || time < least || time > MAX_MICROSECONDS) {
      throw outOfRange(`renders.${name}`, row, value);
    }
    times[row] = time / 1000;
  }
  return times;
}

export function decodeRows(
  columns: RenderColumns = { depth: [], type: [], instance: [], reason: [] },
): DecodedRows {
  const { length } = columns.depth;
  for (const [name, column] of Object.entries(columns)) {
    if (column.length !== length) {
      throw new InputError(`renders.${name} has ${column.length} rows, but renders.depth has ${length}`);
    }
  }
  return {
    length,
    depth: checkIntegers('renders.depth', columns.depth, 0),
    type: checkIntegers('renders.type', columns.type, 0),
    reason: checkIntegers('renders.reason', columns.reason, -1),
    instance: decodeInstances(columns.instance),
    start: decodeTimes(columns, 'start'),
    total: decodeTimes(columns, 'total'),
    self: decodeTimes(columns, 'self'),
    base: decodeTimes(columns, 'base'),
  };
}
