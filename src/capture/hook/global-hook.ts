import type { PageWindow } from '../probe.ts';
import type { Fiber, FiberRoot, Renderer } from '../react/fiber.ts';

const KEY = '__REACT_DEVTOOLS_GLOBAL_HOOK__';

/** What React calls. None of them may throw. */
interface HookCalls {
  inject(id: number, renderer: Renderer): void;
  onScheduleFiberRoot(id: number, root: FiberRoot): void;
  onCommitFiberRoot(id: number, root: FiberRoot, priority: number | undefined): void;
  onPostCommitFiberRoot(id: number, root: FiberRoot): void;
  onCommitFiberUnmount(id: number, fiber: Fiber): void;
}

interface GlobalHook extends Partial<Omit<HookCalls, 'inject'>> {
  inject?(renderer: Renderer): number;
  isDisabled?: unknown;
  supportsFiber?: unknown;
  renderers?: Map<number, Renderer>;
  getFiberRoots?(id: number): Set<FiberRoot>;
}

const NOTIFICATIONS = [
  'onScheduleFiberRoot',
  'onCommitFiberRoot',
  'onPostCommitFiberRoot',
  'onCommitFiberUnmount',
] as const;

function createHook({ inject, ...notifications }: HookCalls): GlobalHook {
  // Fast Refresh reads this map.
  const renderers = new Map<number, Renderer>();
  return {
    ...notifications,
    renderers,
    supportsFiber: true,
    inject(renderer) {
      // Another hook may come later and count from 1.
      const id = 1000 + renderers.size;
      renderers.set(id, renderer);
      inject(id, renderer);
      return id;
    },
  };
}

/** React looks a method up each time that it calls it, so another tool's hook can be joined in place. */
function joinHook(hook: GlobalHook, calls: HookCalls): void {
  const { inject } = hook;
  if (typeof inject !== 'function') return;
  hook.inject = function (renderer) {
    const id = inject.call(this, renderer);
    calls.inject(id, renderer);
    return id;
  };
  for (const name of NOTIFICATIONS) {
    const theirs = hook[name];
    const ours = calls[name];
    hook[name] = function (this: unknown, ...args: unknown[]) {
      Reflect.apply(ours, calls, args);
      return typeof theirs === 'function' ? Reflect.apply(theirs, this, args) : undefined;
    };
  }
  hook.renderers?.forEach((renderer, id) => {
    calls.inject(id, renderer);
    for (const root of hook.getFiberRoots?.(id) ?? []) calls.onScheduleFiberRoot(id, root);
  });
}

/** Calls back right after the next `Object.defineProperty` of the hook, if that comes in this microtask. */
function awaitDefinition(window: PageWindow, onDefined: () => void): void {
  const original = window.Object.defineProperty;
  const restore = (): void => {
    if (window.Object.defineProperty === watching) window.Object.defineProperty = original;
  };
  const watching: typeof original = (target, key, descriptor) => {
    const result = original(target, key, descriptor);
    if (key === KEY) {
      restore();
      onDefined();
    }
    return result;
  };
  Reflect.set(window.Object, 'defineProperty', watching);
  void Promise.resolve().then(restore);
}

/**
 * Makes React call `calls`, beside any other tool, whichever came first. Returns a function that gives the
 * hook that React would find now.
 */
export function shareGlobalHook(window: PageWindow, calls: HookCalls): () => GlobalHook | undefined {
  const joined = new WeakSet<object>();

  function currentHook(): GlobalHook | undefined {
    try {
      const hook: GlobalHook | undefined = Reflect.get(window, KEY);
      if (typeof hook !== 'object' || hook === null) return undefined;
      if (!joined.has(hook)) {
        joined.add(hook);
        joinHook(hook, calls);
      }
      return hook;
    } catch {
      // A frozen hook, or one that refuses to be read.
      return undefined;
    }
  }

  if (Reflect.get(window, KEY) !== undefined) {
    currentHook();
    return currentHook;
  }

  const ours = createHook(calls);
  joined.add(ours);
  // React DevTools gives up when the window has the hook as its own property, so ours is inherited.
  Object.defineProperties(Object.getPrototypeOf(window), {
    [KEY]: {
      configurable: true,
      get: () => ours,
      set(value: unknown) {
        Object.defineProperty(window, KEY, { value, configurable: true, enumerable: true, writable: true });
        currentHook();
      },
    },
    // That test of theirs is the only sign that their hook is about to hide ours.
    hasOwnProperty: {
      configurable: true,
      writable: true,
      value(this: object, key: PropertyKey): boolean {
        const has = Object.hasOwn(this, key);
        if (key === KEY && !has) awaitDefinition(window, currentHook);
        return has;
      },
    },
  });
  return currentHook;
}
