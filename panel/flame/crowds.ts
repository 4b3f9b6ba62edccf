import type { Session } from '../../src/session/model.ts';
import { indexOf, Kind, kindOf } from './box.ts';
import type { BoxRow } from './box-row.ts';
import type { Run } from './runs.ts';

/** In pixels: a wider gap ends a crowd, and a narrower crowd has no room for a label. */
const WIDEST_GAP = 4;
const LEAST_WIDTH = 30;
/** Telling that more boxes are all alike would cost more than a frame has. */
const MOST_CHECKED = 2000;

/** Neighbours in a row that are renders of one component, such as the items of a list. */
export type Crowd = Omit<Run, 'thin'>;

/** The crowds among a row's runs whose boxes are each too narrow to be named, left to right. */
export function crowdsOf(
  session: Session,
  row: BoxRow,
  runs: readonly Run[],
  nameWidth: (type: number) => number,
): Crowd[] {
  const crowds: Crowd[] = [];
  if (row.length < 2 || kindOf(row.code[0]) !== Kind.render) return crowds;
  const typeAt = (position: number): number => session.renders.type[indexOf(row.code[position])];
  let open: Crowd | undefined;
  const close = (): void => {
    if (open && open.next - open.first > 1 && open.right - open.left >= LEAST_WIDTH) crowds.push(open);
    open = undefined;
  };
  for (const { left, right, first, thin, next } of runs) {
    const type = typeAt(first);
    if (open && (left - open.right > WIDEST_GAP || typeAt(open.first) !== type)) close();
    let alike = next - (open?.first ?? first) <= MOST_CHECKED && (thin || right - left < nameWidth(type));
    for (let at = first + 1; alike && at < next; at++) alike = typeAt(at) === type;
    if (alike) open = { left: open?.left ?? left, right, first: open?.first ?? first, next };
    else close();
  }
  close();
  return crowds;
}
