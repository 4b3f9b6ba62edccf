import { NONE, type Reason } from '../../session/model.ts';
import { elementOwner, propOwner } from '../owners.ts';
import { allEqual, hasOnlyEqualProps } from '../reasons.ts';
import type { Steps } from '../slices.ts';
import { sentences, stableContextsAdvice, stablePropsAdvice, staleWarning } from './advice.ts';
import type { Finding } from './finding.ts';
import { isCostly } from './floors.ts';
import { parties, type Scan } from './scan.ts';
import { claimSubtrees, culprits } from './subtrees.ts';
import { causedOnlyBy } from './traits.ts';

/** A costly component that renders only because its parent did. */
export function missingMemos(scan: Scan): Steps<Finding[]> {
  return unmemoised(scan, (reason) => causedOnlyBy(reason, 'parent'));
}

/** The same where `memo` helps only once some props or contexts are stable too. */
export function missingMemosAndMore(scan: Scan): Steps<Finding[]> {
  return unmemoised(scan, (reason) => {
    const { causes, props, contexts } = reason;
    return (
      causedOnlyBy(reason, 'props', 'context') &&
      // A wrapper is given new children by design; what it wraps is the thing to memoise.
      (causes.includes('props')
        ? hasOnlyEqualProps(reason) && !props?.some(({ name }) => name === 'children')
        : reason.withParent === true) &&
      (!causes.includes('context') || allEqual(contexts))
    );
  });
}

function* unmemoised(scan: Scan, opens: (reason: Reason) => boolean): Steps<Finding[]> {
  const { session } = scan;
  const suspects = yield* claimSubtrees(scan, {
    opens,
    suits: ({ memo, compiled, kind }) => !memo && !compiled && kind !== 'other',
    ownerOf: (row, { props }) =>
      props?.length ? propOwner(session, row, props[0]) : elementOwner(session, row),
    keyOf: (type) => type,
  });
  return suspects
    .filter(({ ownerType }) => ownerType === NONE || !session.types[ownerType].compiled)
    .filter((suspect) => isCostly(session, suspect))
    .map((suspect) => {
      const props = culprits(scan, suspect, (reason) => reason.props);
      const contexts = culprits(scan, suspect, (reason) => reason.contexts);
      const who = parties(session, { ...suspect, change: 'component' });
      const isAlone = props.length + contexts.length === 0;
      const memoise =
        session.types[suspect.type].kind === 'class'
          ? `Make ${who.component} a \`PureComponent\``
          : `Wrap ${who.component} in \`memo\``;
      return {
        id: `missing-memo:${who.component}${isAlone ? '' : ':unstable'}`,
        kind: 'missing-memo',
        title: `${who.component} renders with ${who.owner ?? 'its parent'}, though its props are ${isAlone ? 'the same' : 'equal'}`,
        advice: sentences(
          isAlone ? `${memoise}, or move the state that changed closer to where it is used.` : `${memoise}.`,
          stablePropsAdvice(session, props, suspect),
          stableContextsAdvice(contexts),
          staleWarning(who.component, suspect),
        ),
        ...who,
        ...(props.length > 0 && { prop: props[0].name, props: props.map(({ name }) => name) }),
        context: contexts[0]?.name,
        ...scan.report(suspect),
      };
    });
}
