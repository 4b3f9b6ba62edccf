import { displayNameOf } from '../describe-reason.ts';
import { elementOwner, propOwner } from '../owners.ts';
import { allEqual, hasOnlyEqualProps } from '../reasons.ts';
import { sentences, stableContextsAdvice, stablePropsAdvice, staleWarning } from './advice.ts';
import { culpritContexts, culpritProps } from './culprits.ts';
import type { Finding } from './finding.ts';
import { isCostly } from './floors.ts';
import { parties, type Scan } from './scan.ts';
import { keyByOwner, type SubtreeRule, type SubtreeSuspect } from './subtrees.ts';
import { causedOnlyBy } from './traits.ts';

/** A costly component that renders only because its parent did. */
export const MISSING_MEMO: SubtreeRule = {
  opens: (reason) => causedOnlyBy(reason, 'parent'),
  suits: ({ memo, compiled, kind }) => !memo && !compiled && kind !== 'other',
  ownerOf: (session, row, { props }) =>
    props?.length ? propOwner(session, row, props[0]) : elementOwner(session, row),
  keyOf: (type) => type,
  describe,
};

/** The same where `memo` helps only once some props or contexts are stable too. */
export const MISSING_MEMO_AND_MORE: SubtreeRule = {
  ...MISSING_MEMO,
  keyOf: keyByOwner,
  opens(reason) {
    const { causes, props, contexts } = reason;
    return (
      causedOnlyBy(reason, 'props', 'context') &&
      // A wrapper is given new children by design; what it wraps is the thing to memoise.
      (causes.includes('props')
        ? hasOnlyEqualProps(reason) && !props?.some(({ name }) => name === 'children')
        : reason.withParent === true) &&
      (!causes.includes('context') || allEqual(contexts))
    );
  },
};

function describe(scan: Scan, suspect: SubtreeSuspect): Finding | undefined {
  const { session } = scan;
  if (session.types[suspect.ownerType]?.compiled || !isCostly(session, suspect)) return undefined;
  const props = culpritProps(session, suspect);
  const contexts = culpritContexts(session, suspect);
  const who = parties(session, { ...suspect, change: 'component' });
  const isAlone = props.length + contexts.length === 0;
  const memoise =
    session.types[suspect.type].kind === 'class'
      ? `Make ${who.component} a \`PureComponent\``
      : `Wrap ${who.component} in \`memo\``;
  return {
    id: `missing-memo:${who.component}${isAlone ? '' : `:${who.owner ?? ''}`}`,
    kind: 'missing-memo',
    title: `${who.component} renders with ${who.owner ?? 'its parent'}, though its props are ${props.length > 0 ? 'equal' : 'the same'}`,
    advice: sentences(
      isAlone
        ? `${memoise}, provided that it draws only from its props, state and context. Or move the state that changed closer to where it is used.`
        : `${memoise}.`,
      stablePropsAdvice(session, props, suspect),
      stableContextsAdvice(contexts),
      staleWarning(who.component, suspect),
    ),
    ...who,
    ...(props.length > 0 && { prop: props[0].name, props: props.map(({ name }) => name) }),
    context: contexts[0] && displayNameOf(contexts[0]),
    ...scan.report(suspect),
  };
}
