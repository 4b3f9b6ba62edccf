import type { ProbeContext } from '../probe.ts';
import { portalContainersOf, visitHostAncestors } from '../react/host-nodes.ts';
import { createListeners } from './listeners.ts';

const DOCUMENT_NODE = 9;
const SHADOW_ROOT = '[object ShadowRoot]';

/**
 * Hears events before React does, wherever React has elements. The window alone is not enough: many events
 * never leave their shadow tree, a closed one hides its path, and a frame or a pop-up has its own document.
 * Returns the function that stops.
 */
export function listenBeforeReact(
  context: ProbeContext,
  types: string[],
  listener: (event: Event, path: EventTarget[]) => void,
): () => void {
  const { window } = context;
  const listeners = createListeners();
  const watched = new WeakSet<object>([window.document]);

  const onEvent = context.guard((event: Event) => {
    const path = event.composedPath();
    if (path.some((target) => target instanceof window.ShadowRoot)) {
      visitHostAncestors(path, ({ node }) => watchTreeOf(node));
    }
    listener(event, path);
  });

  /** False for a detached node, which may yet be put anywhere. */
  function watchTreeOf(node: unknown): boolean {
    const tree = (node as Partial<Node> | null)?.getRootNode?.();
    // Another renderer's container is no node.
    if (!tree || watched.has(tree)) return true;
    if (tree.nodeType !== DOCUMENT_NODE && Object.prototype.toString.call(tree) !== SHADOW_ROOT) return false;
    watched.add(tree);
    // React 16 listens on the document itself, and may have been first.
    listeners.add((tree as Partial<Document>).defaultView ?? tree, types, onEvent, true);
    return true;
  }

  function watchAllTrees(): void {
    for (const root of context.roots()) {
      for (const container of [root.containerInfo, ...portalContainersOf(root)]) watchTreeOf(container);
    }
  }

  listeners.add(window, types, onEvent, true);
  // An element's load event is the one that passes the window by.
  listeners.add(window.document, ['load'], onEvent, true);
  // Finding portals takes a walk of every tree, so it waits until the user turns to another document.
  listeners.add(window, ['blur'], context.guard(watchAllTrees), false);
  watchAllTrees();
  context.onCommit((root) => {
    if (!watched.has(root) && watchTreeOf(root.containerInfo)) watched.add(root);
  });
  return listeners.removeAll;
}
