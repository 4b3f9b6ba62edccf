import { cached } from '../../src/analysis/cache.ts';
import type { Session } from '../../src/session/model.ts';
import { useSession } from './current.ts';
import { useView } from './view.ts';

export interface Search {
  query: string;
  /** 1 for each component type whose name matches. */
  types: Uint8Array;
  matches(text: string): boolean;
}

const searchOf = cached((session: Session, query: string): Search => {
  const matches = (text: string): boolean => text.toLowerCase().includes(query);
  return { query, matches, types: Uint8Array.from(session.types, ({ name }) => Number(matches(name))) };
});

/** The text in the search box, as a substring in any case; undefined while the box is empty. */
export function useSearch(): Search | undefined {
  const session = useSession();
  const query = useView((view) => view.search.trim().toLowerCase());
  return query ? searchOf(session, query) : undefined;
}
