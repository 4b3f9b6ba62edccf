import { NONE } from '../../session/model.ts';
import type { StateChange } from '../../session/records/reasons.ts';
import { triggeringCommit } from '../commits.ts';
import { stateName } from '../describe-reason.ts';
import { listOf } from '../format.ts';
import { entryOf } from '../groups.ts';
import { allEqual } from '../reasons.ts';
import type { Steps } from '../slices.ts';
import type { Finding, Thresholds } from './finding.ts';
import { isCostly } from './floors.ts';
import { parties, type Scan, type Suspect } from './scan.ts';
import { reasonsWhere } from './traits.ts';

interface CascadeSuspect extends Suspect {
  reasons: Set<number>;
  /** Other types below it that had updates of their own in the same commits. */
  below: Set<number>;
  /** Commits in which an effect updated it after an update. */
  afterUpdates: Set<number>;
  /** The most commits that followed from one, up to and with its own. */
  longestChain: number;
}

/** A commit and those that its effects set off. */
interface Chain {
  first: number;
  followers: number;
  suspects: Set<CascadeSuspect>;
}

/**
 * State that effects set. Without them a chain's commits would be one, in which each component renders once, so
 * the saving is every render but a component's first.
 */
export function* cascades(scan: Scan, { slowRenderMs }: Thresholds): Steps<Finding[]> {
  const { session } = scan;
  if (!session.commits.some((commit) => commit.trigger)) return [];
  const { reason, type, depth, instance } = session.renders;
  const setsState = reasonsWhere(
    session,
    ({ causes }) => causes.includes('state') || causes.includes('store'),
  );
  const mounts = reasonsWhere(session, ({ causes }) => causes.includes('mount'));
  const lastRow = new Int32Array(session.instances.key.length).fill(NONE);
  const suspects = new Map<number, CascadeSuspect>();
  const chains = new Map<number, Chain>();
  const above: (CascadeSuspect | undefined)[] = [];

  function renderedIn(chain: Chain, row: number): boolean {
    const last = lastRow[instance[row]];
    return last !== NONE && session.renders.commit[last] >= chain.first;
  }

  /** An update below another joins it: one effect often reaches many subscribers of a store. */
  function open(chain: Chain, row: number, commit: number, outer?: CascadeSuspect): CascadeSuspect {
    const suspect =
      outer ??
      entryOf(suspects, type[row], () =>
        Object.assign(scan.suspect(row), {
          reasons: new Set<number>(),
          below: new Set<number>(),
          afterUpdates: new Set<number>(),
          longestChain: 0,
        }),
      );
    scan.noteCommit(suspect, commit);
    if (type[row] === type[suspect.row]) suspect.reasons.add(reason[row]);
    else suspect.below.add(type[row]);
    if (!renderedIn(chain, row) || !mounts[reason[lastRow[instance[row]]]]) suspect.afterUpdates.add(commit);
    chain.suspects.add(suspect);
    return suspect;
  }

  yield* scan.eachCommit((commit) => {
    const trigger = triggeringCommit(session, commit);
    const chain =
      trigger === NONE
        ? undefined
        : (chains.get(trigger) ?? { first: trigger, followers: 0, suspects: new Set() });
    const { rowStart, rowEnd } = session.commits[commit];
    let opened = false;
    for (let row = rowStart; row < rowEnd; row++) {
      let suspect = chain && depth[row] > 0 ? above[depth[row] - 1] : undefined;
      if (reason[row] !== NONE) {
        if (chain && setsState[reason[row]]) {
          suspect = open(chain, row, commit, suspect);
          opened = true;
        }
        if (chain && suspect && renderedIn(chain, row) && !scan.isTaken(row)) scan.claim(suspect, row);
        lastRow[instance[row]] = row;
      }
      above[depth[row]] = suspect;
    }
    if (!chain) return;
    chains.delete(trigger);
    chains.set(commit, chain);
    if (opened) chain.followers++;
    for (const suspect of chain.suspects)
      suspect.longestChain = Math.max(suspect.longestChain, chain.followers);
  });

  return [...suspects]
    .filter(([, suspect]) => suspect.renders > 0 && isFault(scan, suspect, slowRenderMs))
    .map(([id, suspect]) => describe(scan, id, suspect));
}

/** One update after a mount is how a component measures itself or learns its ref, so that must be slow to count. */
function isFault({ session }: Scan, suspect: CascadeSuspect, slowRenderMs: number): boolean {
  const { afterUpdates, longestChain, commitTimes } = suspect;
  if (afterUpdates.size === 0) return commitTimes.some((time) => time > slowRenderMs);
  return longestChain >= 2 || afterUpdates.size >= 2 || isCostly(session, suspect);
}

function adviceFor({ afterUpdates, below }: CascadeSuspect, states: StateChange[]): string {
  if (allEqual(states) && below.size === 0) {
    return "The new value equals the old one. Keep the old when nothing in it differs, in the setter or the store's selector, and React has nothing to render.";
  }
  return afterUpdates.size === 0
    ? 'This follows its mount. If the value can be known before then, start with it. If it comes from the DOM, move the state to a smaller component, so that less renders twice.'
    : 'Work the value out while rendering, or set it in the event handler together with the state that it follows. If it comes from measuring the DOM the effect must stay: then set it only when it differs.';
}

function describe(scan: Scan, type: number, suspect: CascadeSuspect): Finding {
  const { session } = scan;
  const who = parties(session, { type, change: 'component' });
  const states = [...suspect.reasons].flatMap((id) => session.reasons[id].state ?? []);
  const isLayout = suspect.commits.every((commit) => session.commits[commit].trigger === 'layout-effect');
  const alsoInLayout = suspect.afterUpdates.size === 0 ? 'ref callback' : 'lifecycle method';
  const names = listOf([...new Set(states.map(stateName))], 3) || 'the state';
  const below = [...suspect.below].map((each) => session.types[each].name);
  const also = below.length > 0 ? `, and state of ${listOf(below, 3)} below it,` : '';
  const result =
    suspect.longestChain > 1
      ? `in a chain of up to ${suspect.longestChain + 1} commits`
      : 'so React renders again';
  return {
    id: `cascade:${who.component}`,
    kind: 'cascade',
    title: `${isLayout ? `A layout effect or ${alsoInLayout}` : 'An effect'} changes ${names} of ${who.component}${also} after a commit, ${result}`,
    advice: adviceFor(suspect, states),
    ...who,
    ...scan.report(suspect),
  };
}
