import type { Session } from '../../src/session/model.ts';
import { indexOf, Kind, kindOf } from './box.ts';
import type { BoxRow } from './box-row.ts';
import { forEachRun } from './runs.ts';
import type { Scale } from './viewport.ts';

/** In pixels: a wider gap ends a crowd, and a narrower crowd has no room for a label. */
const WIDEST_GAP = 4;
const LEAST_WIDTH = 30;
/** Telling that more boxes are all alike would cost more than a frame has. */
const MOST_CHECKED = 2000;

/** Neighbours in a row that are renders of one component, such as the items of a list. */
export interface Crowd {
  left: number;
  right: number;
  /** From this position up to but without `next`. */
  first: number;
  next: number;
}

/** The crowds in view whose boxes are each too narrow to be named, left to right. */
export function crowdsOf(
  session: Session,
  row: BoxRow,
  scale: Scale,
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
  forEachRun(row, scale, (left, right, first, thin, next) => {
    const type = typeAt(first);
    if (open && (left - open.right > WIDEST_GAP || typeAt(open.first) !== type)) close();
    let alike = next - (open?.first ?? first) <= MOST_CHECKED && (thin || right - left < nameWidth(type));
    for (let at = first + 1; alike && at < next; at++) alike = typeAt(at) === type;
    if (!alike) close();
    else if (open) Object.assign(open, { right, next });
    else open = { left, right, first, next };
  });
  close();
  return crowds;
}
