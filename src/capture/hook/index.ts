import type { PageStatus } from '../api.ts';
import type { PageWindow } from '../probe.ts';
import type { Fiber, FiberRoot, Renderer } from '../react/fiber.ts';
import { findRoots } from '../react/find-roots.ts';
import { isToolRoot } from '../react/tool-roots.ts';
import { buildOf, describeRenderer, type KnownRenderer } from '../react/versions.ts';
import { shareGlobalHook } from './global-hook.ts';

interface KnownRoot {
  root: FiberRoot;
  renderer: KnownRenderer;
}

/** A listener must catch its own errors. */
interface HookListener {
  status?(): void;
  renderer?(renderer: KnownRenderer): void;
  /** A root is about to render. Only development builds say so. */
  root?(root: FiberRoot, renderer: KnownRenderer): void;
  commit?(root: FiberRoot, renderer: KnownRenderer, priority: number | undefined): void;
  passiveEffects?(root: FiberRoot): void;
  unmount?(fiber: Fiber): void;
}

/** The part of capture that every page gets. By itself it only notes renderers and roots. */
export interface PageHook {
  status(): PageStatus;
  renderers(): KnownRenderer[];
  /** Those of supported renderers. */
  roots(): KnownRoot[];
  /** Returns a function that unsubscribes. */
  listen(listener: HookListener): () => void;
}

const SHARED = Symbol.for('render-profiler.hook');

function createPageHook(window: PageWindow): PageHook {
  const renderers = new Map<number, KnownRenderer>();
  const rendererOfRoot = new WeakMap<FiberRoot, KnownRenderer>();
  const roots = new Set<WeakRef<FiberRoot>>();
  const collected = new FinalizationRegistry<WeakRef<FiberRoot>>((ref) => roots.delete(ref));
  /** By renderer, once it has a root: whether a development tool owns all of its roots. */
  const servesTool = new Map<number, boolean>();
  // Replaced on each change, so that a listener can leave while they are being called.
  let listeners: HookListener[] = [];

  function inject(id: number, internals: Renderer): void {
    // The client of Server Components introduces itself too, but renders nothing.
    if (!internals || 'getCurrentComponentInfo' in internals) return;
    if (renderers.get(id)?.internals === internals) return;
    const renderer = describeRenderer(renderers.size, internals);
    renderers.set(id, renderer);
    for (const listener of listeners) listener.renderer?.(renderer);
    for (const listener of listeners) listener.status?.();
  }

  function noteRoot(id: number, root: FiberRoot): KnownRenderer | undefined {
    const known = rendererOfRoot.get(root);
    if (known) return known;
    // A hook that came before ours may not have kept its renderers.
    if (!renderers.has(id)) inject(id, { bundleType: '_debugOwner' in root.current ? 1 : 0 });
    const renderer = renderers.get(id);
    if (!renderer?.status.supported) return undefined;
    const isTool = isToolRoot(root);
    if (servesTool.get(id) !== false && servesTool.get(id) !== isTool) {
      servesTool.set(id, isTool);
      if (isTool) for (const listener of listeners) listener.status?.();
    }
    if (isTool) return undefined;
    const ref = new WeakRef(root);
    rendererOfRoot.set(root, renderer);
    roots.add(ref);
    collected.register(root, ref);
    if (renderer.status.build === 'unknown') {
      renderer.status.build = buildOf(renderer, root);
      for (const listener of listeners) listener.status?.();
    }
    return renderer;
  }

  const currentHook = shareGlobalHook(window, {
    inject,
    onScheduleFiberRoot(id, root) {
      const renderer = noteRoot(id, root);
      if (renderer) for (const listener of listeners) listener.root?.(root, renderer);
    },
    onCommitFiberRoot(id, root, priority) {
      const renderer = noteRoot(id, root);
      if (renderer) for (const listener of listeners) listener.commit?.(root, renderer, priority);
    },
    onPostCommitFiberRoot(_id, root) {
      for (const listener of listeners) listener.passiveEffects?.(root);
    },
    onCommitFiberUnmount(id, fiber) {
      if (listeners.length === 0 || servesTool.get(id)) return;
      for (let index = 0; index < listeners.length; index++) listeners[index].unmount?.(fiber);
    },
  });

  function hookState(): PageStatus['hook'] {
    const hook = currentHook();
    if (renderers.size > 0) return 'ready';
    if (!hook || hook.isDisabled || !hook.supportsFiber) return 'disabled';
    return findRoots(window.document).length > 0 ? 'late' : 'ready';
  }

  return {
    status: () => ({
      hook: hookState(),
      renderers: [...renderers].flatMap(([id, { status }]) => (servesTool.get(id) ? [] : [{ ...status }])),
    }),
    renderers() {
      currentHook();
      return [...renderers.values()];
    },
    roots: () =>
      [...roots].flatMap((ref) => {
        const root = ref.deref();
        const renderer = root && rendererOfRoot.get(root);
        return root && renderer ? [{ root, renderer }] : [];
      }),
    listen(listener) {
      listeners = [...listeners, listener];
      return () => {
        listeners = listeners.filter((other) => other !== listener);
      };
    },
  };
}

/** Every copy of this code in a page, such as the extension's and `recorder.js`, gets the same hook. */
export function installHook(window: PageWindow): PageHook {
  if (!Object.hasOwn(window, SHARED))
    Object.defineProperty(window, SHARED, { value: createPageHook(window) });
  return Reflect.get(window, SHARED);
}
