import type { Reason } from '../../session/model.ts';
import { describeProp } from '../describe-reason.ts';
import { listOf } from '../format.ts';
import { elementOwner, propOwner } from '../owners.ts';
import { allEqual } from '../reasons.ts';
import type { Steps } from '../slices.ts';
import { sentences, stableContextsAdvice, stablePropsAdvice, staleWarning } from './advice.ts';
import type { Finding } from './finding.ts';
import { isWorthMending } from './floors.ts';
import { parties, type Scan } from './scan.ts';
import { claimSubtrees, culprits } from './subtrees.ts';
import { causedOnlyBy } from './traits.ts';

/** A memo that props defeat which are new but equal. */
export function unstableProps(scan: Scan): Steps<Finding[]> {
  return defeatedMemos(scan, (reason) => causedOnlyBy(reason, 'props'));
}

/** The same where a context is new but equal too, so that neither fix alone saves anything. */
export function unstablePropsAndContext(scan: Scan): Steps<Finding[]> {
  return defeatedMemos(
    scan,
    (reason) => causedOnlyBy(reason, 'props', 'context') && allEqual(reason.contexts),
  );
}

function* defeatedMemos(scan: Scan, hasCauses: (reason: Reason) => boolean): Steps<Finding[]> {
  const { session } = scan;
  const suspects = yield* claimSubtrees(scan, {
    opens: (reason) => hasCauses(reason) && allEqual(reason.props),
    suits: (type) => type.memo === true,
    ownerOf: (row, { props }) => (props ? propOwner(session, row, props[0]) : elementOwner(session, row)),
    keyOf: (type, ownerType) => type * 2 ** 26 + ownerType + 1,
  });
  return suspects.filter(isWorthMending).map((suspect) => {
    const props = culprits(scan, suspect, (reason) => reason.props);
    const contexts = culprits(scan, suspect, (reason) => reason.contexts);
    const who = parties(session, { ...suspect, change: 'owner' });
    const when = who.owner ? `each time ${who.owner} renders` : 'each time';
    return {
      id: ['unstable-prop', who.component, who.owner, contexts[0]?.name].filter(Boolean).join(':'),
      kind: 'unstable-prop',
      title: `${who.component} is memoised, but ${listOf(props.map(describeProp), 3)} ${when}`,
      advice: sentences(
        stablePropsAdvice(session, props, suspect),
        stableContextsAdvice(contexts),
        staleWarning(who.component, suspect),
      ),
      ...who,
      prop: props[0].name,
      props: props.map(({ name }) => name),
      context: contexts[0]?.name,
      ...scan.report(suspect),
    };
  });
}
