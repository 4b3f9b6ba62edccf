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

const searchFor = cached((session: Session, query: string): Search => {
  const matches = (text: string): boolean => text.toLowerCase().includes(query);
  return { query, matches, types: Uint8Array.from(session.types, ({ name }) => Number(matches(name))) };
});

/** Searches for a substring, in any case; undefined for a blank text. */
export function searchOf(session: Session, text: string): Search | undefined {
  const query = text.trim().toLowerCase();
  return query ? searchFor(session, query) : undefined;
}

/** The search that is typed in the toolbar. */
export function useSearch(): Search | undefined {
  return searchOf(
    useSession(),
    useView((view) => view.search),
  );
}
