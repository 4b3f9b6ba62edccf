import type { Fiber } from './fiber.ts';
import type { Traits } from './versions.ts';

interface Effect {
  tag: number;
  create: () => unknown;
  next: Effect;
}

function firingEffects(fiber: Fiber, { firingEffect }: Traits): Effect[] {
  const last = (fiber.updateQueue as { lastEffect?: Effect | null } | null)?.lastEffect;
  const effects: Effect[] = [];
  for (let effect = last?.next; effect; effect = effect === last ? undefined : effect.next) {
    if ((effect.tag & firingEffect) === firingEffect) effects.push(effect);
  }
  return effects;
}

function wrapOnce(effect: Effect | undefined, run: (create: () => unknown) => unknown): () => void {
  if (!effect) return () => {};
  const { create } = effect;
  let isLive = true;
  const restore = (): void => {
    isLive = false;
    if (effect.create === watchedEffect) effect.create = create;
  };
  function watchedEffect(): unknown {
    if (!isLive) return create();
    restore();
    return run(create);
  }
  effect.create = watchedEffect;
  return restore;
}

/**
 * Calls back before a commit's first passive effect and after its last. No hook says when they begin, and
 * React 16 and 17 do not say when they end. Returns a function that undoes it, for effects that never ran.
 */
export function bracketPassiveEffects(
  firstFiber: Fiber,
  lastFiber: Fiber,
  traits: Traits,
  onStart: () => void,
  onEnd: () => void,
): () => void {
  const restoreFirst = wrapOnce(firingEffects(firstFiber, traits)[0], (create) => {
    onStart();
    return create();
  });
  const restoreLast = wrapOnce(firingEffects(lastFiber, traits).at(-1), (create) => {
    try {
      return create();
    } finally {
      onEnd();
    }
  });
  return () => {
    restoreLast();
    restoreFirst();
  };
}
