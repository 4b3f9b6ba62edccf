import type { Reason, Session } from '../../session/model.ts';
import type { ContextChange } from '../../session/records/reasons.ts';
import { contextName, displayNameOf } from '../describe-reason.ts';
import { listOf } from '../format.ts';
import { entryOf } from '../groups.ts';
import { ancestorOfType } from '../owners.ts';
import { allEqual } from '../reasons.ts';
import { capitalised, sentences, staleWarning, valueAdvice } from './advice.ts';
import { culpritContexts } from './culprits.ts';
import type { Finding } from './finding.ts';
import { isWorthMending } from './floors.ts';
import { parties, type Scan } from './scan.ts';
import type { SubtreeRule, SubtreeSuspect } from './subtrees.ts';
import { causedOnlyBy } from './traits.ts';

const FUNCTIONS_ADVICE =
  'Any functions in it must be stable too: `useCallback`, or a latest-ref callback where they read changing state.';

const keys = new WeakMap<Reason, string>();

/** A context whose value is new but equal. A consumer that its parent renders anyway saves nothing. */
export const UNSTABLE_CONTEXT: SubtreeRule = {
  opens: (reason) => causedOnlyBy(reason, 'context') && allEqual(reason.contexts),
  suits: (type, reason) => type.memo === true || !reason.withParent,
  ownerOf: (session, row, { contexts = [] }) => ancestorOfType(session, row, contexts[0].owner),
  keyOf: (_type, _ownerType, reason) => entryOf(keys, reason, () => contextKey(reason)),
  describe,
};

function contextKey({ contexts = [] }: Reason): string {
  return contexts
    .map(({ name, owner }) => `${owner} ${name}`)
    .sort()
    .join();
}

function adviceFor(session: Session, context: ContextChange, row: number): string {
  const ownerRow = ancestorOfType(session, row, context.owner);
  return valueAdvice(session, context, ownerRow)(`the value of ${contextName(context)}`);
}

function describe(scan: Scan, suspect: SubtreeSuspect): Finding | undefined {
  if (!isWorthMending(suspect)) return undefined;
  const { session } = scan;
  const contexts = culpritContexts(session, suspect);
  const who = parties(session, { ...suspect, change: 'owner' });
  const gets = contexts.length > 1 ? 'get new but equal values' : 'gets a new but equal value';
  const when = who.owner ? ` when ${who.owner} renders` : '';
  return {
    id: ['unstable-context', ...contexts.map(({ name }) => name).sort(), who.owner].filter(Boolean).join(':'),
    kind: 'unstable-context',
    title: `${capitalised(listOf(contexts.map(contextName)))} ${gets}${when}, so consumers such as ${who.component} render`,
    advice: sentences(
      ...contexts.map((context) => adviceFor(session, context, suspect.row)),
      FUNCTIONS_ADVICE,
      staleWarning('a consumer', suspect),
    ),
    ...who,
    context: displayNameOf(contexts[0]),
    ...scan.report(suspect),
  };
}
