import { elementOwner, reasonAt } from '../owners.ts';
import type { Finding } from './finding.ts';
import { isWorthMending } from './floors.ts';
import { parties, type Scan } from './scan.ts';
import type { SubtreeRule, SubtreeSuspect } from './subtrees.ts';

/** A new key is also how a component is reset on purpose, which happens to one at a time and seldom. */
const LEAST_KEY_RESETS = 3;

/** A subtree that is thrown away and mounted again. Its renders are the mounts that would go away. */
export const REMOUNT: SubtreeRule = {
  opens: (reason) => reason.remount !== undefined,
  suits: () => true,
  ownerOf: (session, row) => elementOwner(session, row),
  keyOf: (type, _ownerType, reason) => 2 * type + Number(reason.remount === 'key'),
  describe,
  remounts: true,
};

function describe(scan: Scan, suspect: SubtreeSuspect): Finding | undefined {
  const { session } = scan;
  const byKey = reasonAt(session, suspect.row)?.remount === 'key';
  const isReset = byKey && suspect.tops < LEAST_KEY_RESETS && suspect.tops === suspect.commits.length;
  if (isReset || !isWorthMending(suspect)) return undefined;
  const who = parties(session, { ...suspect, change: 'owner' });
  const { component, owner = 'its parent' } = who;
  const fix = byKey
    ? `Unless the reset is meant, give ${component} a key that comes from its data, not one made while rendering.`
    : `Define ${component} once, outside any component, and pass what it needs as props.`;
  return {
    id: `remount:${component}:${byKey ? 'key' : 'type'}`,
    kind: 'remount',
    title: `${component} is mounted afresh when ${owner} renders, because ${byKey ? 'its key is new' : 'it is a new function each time'}`,
    advice: `${fix} It then keeps its state and DOM, and with \`memo\` does not render while its props stay the same.`,
    ...who,
    ...scan.report(suspect),
  };
}
