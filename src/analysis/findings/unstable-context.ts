import { NONE, type Reason } from '../../session/model.ts';
import { entryOf } from '../groups.ts';
import { contextOwner } from '../owners.ts';
import { allEqual } from '../reasons.ts';
import type { Steps } from '../slices.ts';
import { keepValueAdvice, namesOf, sentences, staleWarning } from './advice.ts';
import type { Finding } from './finding.ts';
import { isWorthMending } from './floors.ts';
import { parties, type Scan } from './scan.ts';
import { claimSubtrees, culprits } from './subtrees.ts';
import { causedOnlyBy } from './traits.ts';

const FUNCTIONS_ADVICE =
  'Functions in it must be stable too: `useCallback`, or a latest-ref callback where they read changing state.';

function contextKey({ contexts = [] }: Reason): string {
  return contexts
    .map(({ name, owner }) => `${owner} ${name}`)
    .sort()
    .join();
}

/** A context whose value is new but equal. A consumer that its parent renders anyway saves nothing. */
export function* unstableContexts(scan: Scan): Steps<Finding[]> {
  const { session } = scan;
  const keys = new Map<Reason, string>();
  const keyOf = (reason: Reason): string => entryOf(keys, reason, () => contextKey(reason));
  const suspects = yield* claimSubtrees(scan, {
    opens: (reason) => causedOnlyBy(reason, 'context') && allEqual(reason.contexts),
    suits: (type, reason) => type.memo === true || !reason.withParent,
    ownerOf: (row, { contexts }) => (contexts ? contextOwner(session, row, contexts[0]) : NONE),
    keyOf: (_type, _ownerType, reason) => keyOf(reason),
    goesToo: (reason, top) =>
      causedOnlyBy(reason, 'context', 'props') && allEqual(reason.contexts) && keyOf(reason) === keyOf(top),
  });
  return suspects.filter(isWorthMending).map((suspect) => {
    const contexts = culprits(scan, suspect, (reason) => reason.contexts);
    const who = parties(session, { ...suspect, change: 'owner' });
    const names = namesOf(contexts);
    const when = who.owner ? `each time ${who.owner} renders` : 'each time';
    return {
      id: ['unstable-context', ...contexts.map(({ name }) => name).sort(), who.owner]
        .filter(Boolean)
        .join(':'),
      kind: 'unstable-context',
      title: `Context ${names} gets a new but equal value ${when}, so consumers such as ${who.component} render`,
      advice: sentences(
        keepValueAdvice(session, `the value of ${names}`, suspect.ownerType),
        FUNCTIONS_ADVICE,
        staleWarning('a consumer', suspect),
      ),
      ...who,
      context: contexts[0].name,
      ...scan.report(suspect),
    };
  });
}
