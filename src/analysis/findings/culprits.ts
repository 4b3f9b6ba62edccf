import type { Reason, Session } from '../../session/model.ts';
import type { ContextChange, PropChange } from '../../session/records/reasons.ts';
import { entryOf } from '../groups.ts';
import type { SubtreeSuspect } from './subtrees.ts';

/** The changes in a suspect's reasons, grouped by name, the most frequent first. */
function byName<Item extends { name: string }>(
  session: Session,
  suspect: SubtreeSuspect,
  itemsOf: (reason: Reason) => Item[] | undefined,
): Item[][] {
  const groups = new Map<string, { items: Item[]; count: number }>();
  for (const [reason, count] of suspect.reasons) {
    for (const item of itemsOf(session.reasons[reason]) ?? []) {
      const group = entryOf(groups, item.name, () => ({ items: [], count: 0 }));
      group.items.push(item);
      group.count += count;
    }
  }
  return [...groups.values()].sort((a, b) => b.count - a.count).map(({ items }) => items);
}

/** The props to make stable. A closure that ever read a change, or ever could not be told, counts as such. */
export function culpritProps(session: Session, suspect: SubtreeSuspect): PropChange[] {
  return byName(session, suspect, ({ props }) => props).map(
    (changes) =>
      changes.find(({ closure }) => closure === 'changing') ??
      changes.find(({ closure }) => closure === undefined) ??
      changes[0],
  );
}

export function culpritContexts(session: Session, suspect: SubtreeSuspect): ContextChange[] {
  return byName(session, suspect, ({ contexts }) => contexts).map(([first]) => first);
}
