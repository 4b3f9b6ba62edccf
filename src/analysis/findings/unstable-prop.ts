import { describeProp, displayNameOf } from '../describe-reason.ts';
import { listOf } from '../format.ts';
import { propOwner } from '../owners.ts';
import { allEqual, hasOnlyEqualProps } from '../reasons.ts';
import { sentences, stableContextsAdvice, stablePropsAdvice, staleWarning } from './advice.ts';
import { culpritContexts, culpritProps } from './culprits.ts';
import type { Finding } from './finding.ts';
import { isWorthMending } from './floors.ts';
import { parties, type Scan } from './scan.ts';
import { keyByOwner, type SubtreeRule, type SubtreeSuspect } from './subtrees.ts';
import { causedOnlyBy } from './traits.ts';

const OWN_COMPARISON =
  'If it has its own `shouldComponentUpdate`, that must return false for the same props.';

/** A memo that props defeat which are new but equal. */
export const UNSTABLE_PROP: SubtreeRule = {
  opens: (reason) => causedOnlyBy(reason, 'props') && hasOnlyEqualProps(reason),
  suits: (type) => type.memo === true,
  ownerOf: (session, row, { props = [] }) => propOwner(session, row, props[0]),
  keyOf: keyByOwner,
  describe,
};

/** The same where a context is new but equal too, so that neither fix alone saves anything. */
export const UNSTABLE_PROP_AND_CONTEXT: SubtreeRule = {
  ...UNSTABLE_PROP,
  opens: (reason) =>
    causedOnlyBy(reason, 'props', 'context') && hasOnlyEqualProps(reason) && allEqual(reason.contexts),
};

function describe(scan: Scan, suspect: SubtreeSuspect): Finding | undefined {
  if (!isWorthMending(suspect)) return undefined;
  const { session } = scan;
  const props = culpritProps(session, suspect);
  const contexts = culpritContexts(session, suspect);
  const who = parties(session, { ...suspect, change: 'owner' });
  const when = who.owner ? ` when ${who.owner} renders` : '';
  return {
    id: ['unstable-prop', who.component, who.owner, contexts[0]?.name].filter(Boolean).join(':'),
    kind: 'unstable-prop',
    title: `${who.component} is memoised, but ${listOf(props.map(describeProp), 3)}${when}`,
    advice: sentences(
      stablePropsAdvice(session, props, suspect),
      stableContextsAdvice(contexts),
      session.types[suspect.type].kind === 'class' && OWN_COMPARISON,
      staleWarning(who.component, suspect),
    ),
    ...who,
    prop: props[0].name,
    props: props.map(({ name }) => name),
    context: contexts[0] && displayNameOf(contexts[0]),
    ...scan.report(suspect),
  };
}
