import type { FiberRoot } from './fiber.ts';

interface RootUpdates {
  /** The lanes that were pending when the root was last looked at. */
  seen: number;
  claims: { lanes: number; time: number }[];
}

/**
 * Ties a commit to the moment that its update was scheduled, however long it was deferred or suspended. React
 * 17 and later give each transition a lane, which stays pending on the root until the commit.
 */
export class ScheduledUpdates {
  readonly #byRoot = new WeakMap<FiberRoot, RootUpdates>();

  /** Lanes that became pending since the last look were scheduled at `time`, or by nothing of interest. */
  look(root: FiberRoot, time: number | undefined): void {
    const pending = root.pendingLanes ?? 0;
    const updates = this.#byRoot.get(root) ?? { seen: pending, claims: [] };
    this.#byRoot.set(root, updates);
    const lanes = pending & ~updates.seen;
    if (lanes !== 0 && time !== undefined) updates.claims.push({ lanes, time });
    updates.seen = pending;
  }

  /** The latest time among the updates that the root has just committed. */
  committed(root: FiberRoot): number | undefined {
    const updates = this.#byRoot.get(root);
    if (!updates?.claims.length) return undefined;
    const pending = root.pendingLanes ?? 0;
    const time = updates.claims.findLast(({ lanes }) => (lanes & ~pending) !== 0)?.time;
    for (const claim of updates.claims) claim.lanes &= pending;
    updates.claims = updates.claims.filter(({ lanes }) => lanes !== 0);
    return time;
  }
}
