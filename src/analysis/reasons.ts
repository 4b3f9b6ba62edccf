import type { Reason } from '../session/model.ts';
import type { Change, PropChange } from '../session/records/reasons.ts';

/** The value is a new one that equals the old. */
export function isIdentityOnly(change: Change | undefined): boolean {
  return change !== undefined && change !== 'value' && change !== 'uncompared';
}

/** Changes were listed, and each is of identity alone. */
export function allEqual(changes?: { change?: Change }[]): boolean {
  return !!changes?.length && changes.every(({ change }) => isIdentityOnly(change));
}

/**
 * A function that is called while rendering, going by its name. Its source may be the same while what it
 * returns is not, so a new one is no proof of waste.
 */
function isRenderProp({ name, change }: PropChange): boolean {
  return (
    change === 'same-function' && /^(children|render|component)$|^(render|get)[A-Z]|Renderer$/.test(name)
  );
}

/** Props were listed, and none of them holds anything new. */
export function hasOnlyEqualProps({ props }: Reason): boolean {
  const drawsTheSame = ({ closure, memoized }: PropChange): boolean =>
    closure === 'stable' || (memoized === true && closure === undefined);
  return (
    !!props?.length &&
    props.every((prop) => isIdentityOnly(prop.change) && (!isRenderProp(prop) || drawsTheSame(prop)))
  );
}

/** Nothing that the component reads had a new value, or it was mounted again in its own place. */
export function isAvoidable(reason: Reason): boolean {
  return (
    reason.causes.length > 0 &&
    reason.causes.every((cause) => {
      switch (cause) {
        case 'parent':
          return true;
        case 'mount':
          return reason.remount !== undefined;
        case 'props':
          return hasOnlyEqualProps(reason);
        case 'context':
          return allEqual(reason.contexts);
        default:
          return false;
      }
    })
  );
}
