import { distance } from 'fastest-levenshtein';
import { excerpt } from '../session/input-error.ts';

/** Names come from files, so the part that is compared is bounded. */
const COMPARED_LENGTH = 200;

export function quoted(name: string): string {
  return `"${excerpt(name)}"`;
}

/** Ends a message about an unknown name: the nearest of those that exist, or `none` where there are none. */
export function suggestion(name: string, known: Iterable<string>, none = 'There are none.'): string {
  const plain = (text: string): string => text.slice(0, COMPARED_LENGTH).toLowerCase();
  let nearest: { name: string; edits: number } | undefined;
  for (const each of known) {
    const edits = distance(plain(name), plain(each));
    if (!nearest || edits < nearest.edits) nearest = { name: each, edits };
  }
  return nearest ? `Did you mean ${quoted(nearest.name)}?` : none;
}
