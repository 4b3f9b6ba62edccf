import { NONE, type Session } from '../../src/session/model.ts';
import type { Search } from '../store/search.ts';
import { indexOf, Kind, kindOf } from './box.ts';
import { RowFilter } from './box-row.ts';
import { nameOf } from './looks.ts';

export function matchesOf(session: Session, search: Search): RowFilter {
  return new RowFilter((code) =>
    kindOf(code) === Kind.render
      ? search.types[session.renders.type[indexOf(code)]] === 1
      : search.matches(nameOf(session, code)),
  );
}

export function rendersOf({ renders }: Session, type: number): RowFilter {
  return new RowFilter(
    (code) =>
      kindOf(code) === Kind.render &&
      renders.type[indexOf(code)] === type &&
      renders.reason[indexOf(code)] !== NONE,
  );
}
