import { isObject, ownValue } from './own.ts';

/** Listing the keys of a MobX observable counts as reading it, which may warn, or subscribe a running reaction. */
export function untracked(read: () => void): void {
  const mobx = ownValue(globalThis, '__mobxGlobals') as Record<string, unknown> | undefined;
  if (!isObject(mobx)) {
    read();
    return;
  }
  const { trackingDerivation, allowStateReads } = mobx;
  Object.assign(mobx, { trackingDerivation: null, allowStateReads: true });
  try {
    read();
  } finally {
    Object.assign(mobx, { trackingDerivation, allowStateReads });
  }
}
