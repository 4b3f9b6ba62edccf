import type { Change } from '../../../session/records/reasons.ts';
import { PROPS, type ReasonTable } from '../../output/reason-table.ts';
import { classifyChange, classifyJsxChange, lastComparedSource } from '../../values/compare.ts';
import { gettersMet, ownValue } from '../../values/own.ts';
import { type Fiber, FORWARD_REF, type Props } from '../fiber.ts';
import type { Site } from '../lineage.ts';
import type { Origins } from '../origins/index.ts';

const { hasOwnProperty: hasOwn } = Object.prototype;

/** Lists the props that changed, and how. */
export class PropsExplainer {
  readonly #reasons: ReasonTable;
  readonly #origins: Origins;

  constructor(reasons: ReasonTable, origins: Origins) {
    this.#reasons = reasons;
    this.#origins = origins;
  }

  /**
   * JSX never gives props a getter, but a direct call of React 19's `jsx` can. Looking for one costs more than
   * the comparison, so the first render at a site in each `commit` speaks for the other rows of its list.
   */
  explain(fiber: Fiber, previous: Fiber, site: Site, commit: number): number {
    const before: Props = previous.memoizedProps ?? {};
    const after = fiber.memoizedProps;
    const isPlain = site.plainIn === commit;
    const getters = gettersMet();
    let bits = 0;
    let count = 0;
    for (const name in after) {
      const old = isPlain ? before[name] : ownValue(before, name);
      const value = isPlain ? after[name] : ownValue(after, name);
      if (old !== undefined || hasOwn.call(before, name)) count++;
      if (!Object.is(old, value)) bits |= this.#add(fiber, site, name, old, value, isPlain);
    }
    if (gettersMet() === getters) site.plainIn = commit;
    for (const _ in before) count--;
    if (count < 0) {
      for (const name in before) {
        if (!hasOwn.call(after, name))
          bits |= this.#add(fiber, site, name, ownValue(before, name), undefined);
      }
    }
    // Before React 19 a ref is not among the props, but a new one defeats `memo` all the same.
    if (fiber.tag === FORWARD_REF && fiber.ref !== previous.ref && !hasOwn.call(after, 'ref')) {
      bits |= this.#add(fiber, site, 'ref', previous.ref, fiber.ref);
    }
    return bits;
  }

  #add(fiber: Fiber, site: Site, name: string, before: unknown, after: unknown, isPlain = false): number {
    let change: Change = 'value';
    if (before !== after)
      change = isPlain ? classifyJsxChange(name, before, after) : classifyChange(before, after);
    const origin =
      change === 'value' || change === 'uncompared'
        ? undefined
        : this.#origins.ofProp(
            fiber,
            site,
            name,
            after,
            change === 'same-function' ? lastComparedSource() : '',
          );
    this.#reasons.add('prop', name, change, origin, before, after);
    return PROPS;
  }
}
