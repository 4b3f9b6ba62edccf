import { type ComponentType, NONE, type Reason, type Session } from '../../session/model.ts';
import type { ContextChange } from '../../session/records/reasons.ts';
import { ancestorOfType } from '../owners.ts';
import type { Steps } from '../slices.ts';
import type { Finding } from './finding.ts';
import type { Scan, Suspect } from './scan.ts';
import { causedOnlyBy, reasonsWhere } from './traits.ts';

/** A fault at the top of a subtree that renders for nothing. */
export interface SubtreeRule {
  /** Whether a render with this reason shows the fault, and whether it can in a component of this type. */
  opens(reason: Reason): boolean | undefined;
  suits(type: ComponentType, reason: Reason): boolean;
  /** The row that made what is at fault, or NONE. */
  ownerOf(session: Session, row: number, reason: Reason): number;
  /** Renders with the same key have one fix. */
  keyOf(type: number, ownerType: number, reason: Reason): number | string;
  /** Nothing, where the suspect is not worth reporting. */
  describe(scan: Scan, suspect: SubtreeSuspect): Finding | undefined;
  /** The subtree is wasted whatever it renders. */
  remounts?: true;
}

export interface SubtreeSuspect extends Suspect {
  rule: SubtreeRule;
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

/** More types than a session can hold, so that two of them make one number. */
const TYPE_LIMIT = 2 ** 26;

export function keyByOwner(type: number, ownerType: number): number {
  return type * TYPE_LIMIT + ownerType + 1;
}

/** A search in which each subtree goes to the outermost render that shows one of the rules' faults. */
export function searchSubtrees(...rules: SubtreeRule[]): (scan: Scan) => Steps<Finding[]> {
  return function* (scan) {
    const openers = rules.map((rule) => new Opener(scan, rule)).filter((opener) => opener.mayOpen);
    if (openers.length === 0) return [];
    const path = new ClaimedPath(scan.session);
    yield* scan.eachCommit((commit) => {
      const { reason } = scan.session.renders;
      const { rowStart, rowEnd } = scan.session.commits[commit];
      for (let row = rowStart; row < rowEnd; row++) {
        let suspect: SubtreeSuspect | undefined;
        if (reason[row] !== NONE && !scan.isTaken(row)) {
          suspect = path.inherited(row);
          for (const opener of openers) suspect ??= opener.open(row);
        }
        path.enter(row, suspect);
        if (suspect) scan.claim(suspect, row);
      }
    });
    return openers
      .flatMap(({ suspects }) => [...suspects.values()])
      .flatMap((suspect) => (suspect.tops > 0 && suspect.rule.describe(scan, suspect)) || []);
  };
}

/** Finds the renders at which one rule's subtrees begin. */
class Opener {
  readonly suspects = new Map<number | string, SubtreeSuspect>();
  readonly mayOpen: boolean;
  readonly #scan: Scan;
  readonly #rule: SubtreeRule;
  readonly #opens: Uint8Array;

  constructor(scan: Scan, rule: SubtreeRule) {
    this.#scan = scan;
    this.#rule = rule;
    this.#opens = reasonsWhere(scan.session, rule.opens);
    this.mayOpen = this.#opens.includes(1);
  }

  open(row: number): SubtreeSuspect | undefined {
    const [scan, rule] = [this.#scan, this.#rule];
    const { session } = scan;
    const { reason, type } = session.renders;
    const why = session.reasons[reason[row]];
    if (!this.#opens[reason[row]] || !rule.suits(session.types[type[row]], why)) return undefined;
    const ownerRow = rule.ownerOf(session, row, why);
    const ownerType = ownerRow === NONE ? NONE : type[ownerRow];
    const key = rule.keyOf(type[row], ownerType, why);
    let suspect = this.suspects.get(key);
    if (!suspect) {
      const counts = { tops: 0, reasons: new Map(), productive: 0 };
      suspect = Object.assign(scan.suspect(row), { rule, type: type[row], ownerRow, ownerType }, counts);
      this.suspects.set(key, suspect);
    }
    if (scan.productive[row] && !rule.remounts) {
      suspect.productive++;
      return undefined;
    }
    if (suspect.tops++ === 0) Object.assign(suspect, { row, ownerRow, type: type[row] });
    suspect.reasons.set(reason[row], (suspect.reasons.get(reason[row]) ?? 0) + 1);
    return suspect;
  }
}

/** The suspects that hold the ancestors of the row that a search has reached. */
class ClaimedPath {
  readonly #session: Session;
  readonly #byDepth: (SubtreeSuspect | undefined)[] = [];
  /** The depth of the outermost claimed ancestor. */
  #outermost = Number.POSITIVE_INFINITY;
  readonly #comesFromAbove: Uint8Array;
  readonly #hasNewElement: Uint8Array;

  constructor(session: Session) {
    this.#session = session;
    this.#comesFromAbove = reasonsWhere(session, (why) => causedOnlyBy(why, 'parent', 'props', 'context'));
    this.#hasNewElement = reasonsWhere(session, (why) => why.withParent || !causedOnlyBy(why, 'context'));
  }

  enter(row: number, suspect: SubtreeSuspect | undefined): void {
    const depth = this.#session.renders.depth[row];
    this.#byDepth[depth] = suspect;
    if (depth <= this.#outermost) this.#outermost = suspect ? depth : Number.POSITIVE_INFINITY;
  }

  /** The suspect above whose fix takes away every cause of this render. */
  inherited(row: number): SubtreeSuspect | undefined {
    const { depth, reason } = this.#session.renders;
    if (depth[row] <= this.#outermost) return undefined;
    const why = this.#session.reasons[reason[row]];
    let suspect = this.#byDepth[depth[row] - 1];
    if (suspect?.rule.remounts) return why.causes.includes('mount') ? suspect : undefined;
    if (!this.#comesFromAbove[reason[row]]) return undefined;

    if (this.#hasNewElement[reason[row]]) {
      // A parent that renders anyway leaves alone the elements it is handed, once their maker no longer renders.
      if (!suspect && !why.props?.some(({ change }) => change === 'value'))
        suspect = this.#holding(row, why.owner);
    } else {
      suspect = this.#holding(row, why.contexts?.[0]?.owner);
    }
    if (!suspect || why.causes.includes('context') !== !!why.contexts?.length) return undefined;
    for (const context of why.contexts ?? []) if (!this.#steadies(suspect, row, context)) return undefined;
    return suspect;
  }

  #holding(row: number, type: number | undefined): SubtreeSuspect | undefined {
    const ancestor = ancestorOfType(this.#session, row, type);
    const suspect = ancestor === NONE ? undefined : this.#byDepth[this.#session.renders.depth[ancestor]];
    return suspect?.rule.remounts ? undefined : suspect;
  }

  /** The fix keeps the context's provider from rendering, or is to make that very context stable. */
  #steadies(suspect: SubtreeSuspect, row: number, { name, owner, change }: ContextChange): boolean {
    const { reasons, renders } = this.#session;
    const mended = reasons[renders.reason[suspect.row]].contexts;
    return (
      mended?.some((each) => each.name === name && each.owner === owner && each.change === change) ||
      this.#holding(row, owner) === suspect
    );
  }
}
