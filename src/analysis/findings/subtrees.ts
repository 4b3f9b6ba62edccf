import { type ComponentType, NONE, type Reason } from '../../session/model.ts';
import { ancestorOfType } from '../owners.ts';
import type { Steps } from '../slices.ts';
import type { Scan, Suspect } from './scan.ts';
import { followsParent, reasonsWhere } from './traits.ts';

/** A fault at the top of a subtree that renders for nothing. */
export interface SubtreeRule {
  /** Whether a render with this reason shows the fault, and whether it can in a component of this type. */
  opens(reason: Reason): boolean | undefined;
  suits(type: ComponentType, reason: Reason): boolean;
  /** The row that made what is at fault, or NONE. */
  ownerOf(row: number, reason: Reason): number;
  /** Renders with the same key have one fix. */
  keyOf(type: number, ownerType: number, reason: Reason): number | string;
  /** Whether a render goes away with the one above it, for a reason other than following it. */
  goesToo?(reason: Reason, top: Reason): boolean;
  /** The subtree is wasted whatever it renders. */
  remounts?: true;
}

export interface SubtreeSuspect extends Suspect {
  type: number;
  /** The owner's first row and its type, or NONE. */
  ownerRow: number;
  ownerType: number;
  /** The renders at the tops of its subtrees: how many, and how many by reason. */
  tops: number;
  reasons: Map<number, number>;
  /** Renders that looked the same, but changed something below. They are not claimed. */
  productive: number;
}

/** Claims each subtree that a rule opens, for the outermost render that shows the fault. */
export function* claimSubtrees(scan: Scan, rule: SubtreeRule): Steps<SubtreeSuspect[]> {
  const { session } = scan;
  const opens = reasonsWhere(session, rule.opens);
  if (!opens.includes(1)) return [];
  const follows = reasonsWhere(session, (why) =>
    rule.remounts ? why.causes.includes('mount') : followsParent(why),
  );
  const handsOn = reasonsWhere(session, (why) => why.props?.some(({ name }) => name === 'children'));
  const { parent, reason, type, depth } = session.renders;
  const suspects = new Map<number | string, SubtreeSuspect>();
  /** For the row last seen at each depth, which is the ancestor there: the suspect that has it. */
  const above: (SubtreeSuspect | undefined)[] = [];

  function inherited(row: number): SubtreeSuspect | undefined {
    if (parent[row] === NONE) return undefined;
    const why = session.reasons[reason[row]];
    const suspect = above[depth[row] - 1];
    if (suspect) {
      return follows[reason[row]] || rule.goesToo?.(why, session.reasons[reason[suspect.row]])
        ? suspect
        : undefined;
    }
    // A parent that renders anyway leaves its children alone, once their maker no longer renders.
    if (!follows[reason[row]] || !handsOn[reason[parent[row]]]) return undefined;
    const maker = ancestorOfType(session, row, why.owner);
    return maker === NONE ? undefined : above[depth[maker]];
  }

  function opened(row: number): SubtreeSuspect | undefined {
    const why = session.reasons[reason[row]];
    if (!rule.suits(session.types[type[row]], why)) return undefined;
    const ownerRow = rule.ownerOf(row, why);
    const ownerType = ownerRow === NONE ? NONE : type[ownerRow];
    const key = rule.keyOf(type[row], ownerType, why);
    let suspect = suspects.get(key);
    if (!suspect) {
      const counts = { tops: 0, reasons: new Map(), productive: 0 };
      suspect = Object.assign(scan.suspect(row), { type: type[row], ownerRow, ownerType }, counts);
      suspects.set(key, suspect);
    }
    if (scan.productive[row] && !rule.remounts) {
      suspect.productive++;
      return undefined;
    }
    if (suspect.tops++ === 0) Object.assign(suspect, { row, ownerRow });
    suspect.reasons.set(reason[row], (suspect.reasons.get(reason[row]) ?? 0) + 1);
    return suspect;
  }

  yield* scan.eachCommit((commit) => {
    const { rowStart, rowEnd } = session.commits[commit];
    for (let row = rowStart; row < rowEnd; row++) {
      const free = reason[row] !== NONE && !scan.isTaken(row);
      const suspect = free ? (inherited(row) ?? (opens[reason[row]] ? opened(row) : undefined)) : undefined;
      above[depth[row]] = suspect;
      if (suspect) scan.claim(suspect, row);
    }
  });
  return [...suspects.values()].filter(({ tops }) => tops > 0);
}

/** The named things in a suspect's reasons, once each, the most frequent first. */
export function culprits<Item extends { name: string }>(
  { session }: Scan,
  suspect: SubtreeSuspect,
  itemsOf: (reason: Reason) => Item[] | undefined,
): Item[] {
  const byName = new Map<string, { item: Item; count: number }>();
  for (const [reason, count] of suspect.reasons) {
    for (const item of itemsOf(session.reasons[reason]) ?? []) {
      const known = byName.get(item.name);
      if (known) known.count += count;
      else byName.set(item.name, { item, count });
    }
  }
  return [...byName.values()].sort((a, b) => b.count - a.count).map(({ item }) => item);
}
