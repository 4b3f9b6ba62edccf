import { NONE, type Session } from '../session/model.ts';
import { cached } from './cache.ts';
import { firstWhere } from './groups.ts';

/** Times are rounded to a microsecond on their way here. */
export const ROUNDING_MS = 0.002;

/** The rows of one source in a table, by the time at which each began. */
class Order {
  readonly #rows: number[];
  readonly #times: number[];

  constructor(rows: number[], timeOf: (row: number) => number) {
    this.#rows = rows.sort((a, b) => timeOf(a) - timeOf(b));
    this.#times = rows.map(timeOf);
  }

  lastBy(time: number): number {
    return this.#rows[this.#countBy(time + ROUNDING_MS) - 1] ?? NONE;
  }

  within(from: number, to: number): number[] {
    return this.#rows.slice(this.#countBy(from - ROUNDING_MS), this.#countBy(to + ROUNDING_MS));
  }

  #countBy(time: number): number {
    const times = this.#times;
    return firstWhere(times.length, (position) => times[position] > time);
  }
}

function ordersOf<Row extends { source: number }>(
  tableOf: (session: Session) => Row[],
  timeOf: (row: Row) => number,
): (session: Session) => Order[] {
  return cached((session: Session) => {
    const table = tableOf(session);
    const bySource = session.sources.map((): number[] => []);
    for (let row = 0; row < table.length; row++) bySource[table[row].source].push(row);
    return bySource.map((rows) => new Order(rows, (row) => timeOf(table[row])));
  });
}

const startOf = ({ start }: { source: number; start: number }): number => start;
const ORDERS = {
  interactions: ordersOf(
    ({ interactions }) => interactions,
    ({ start, inputDelay }) => start + inputDelay,
  ),
  handlerCalls: ordersOf(({ handlerCalls }) => handlerCalls, startOf),
  frames: ordersOf(({ frames }) => frames, startOf),
};

/** The rows of a source that start from `from` up to `to`, earliest first. */
export function startingWithin(
  session: Session,
  table: 'handlerCalls' | 'frames',
  { source, from, to }: { source: number; from: number; to: number },
): number[] {
  return ORDERS[table](session)[source].within(from, to);
}

/** The interaction whose listeners had last begun by then, or NONE. */
export function interactionAt(session: Session, source: number, time: number): number {
  return ORDERS.interactions(session)[source].lastBy(time);
}

/** The handler call that had last begun by then, or NONE. */
export function handlerCallAt(session: Session, source: number, time: number): number {
  return ORDERS.handlerCalls(session)[source].lastBy(time);
}

/** Whether the page began to handle an event after `from`, and by `to`. */
export function hadInput(session: Session, source: number, from: number, to: number): boolean {
  return [handlerCallAt, interactionAt].some((at) => at(session, source, from) !== at(session, source, to));
}
