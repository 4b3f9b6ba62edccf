import { type Fiber, type FiberRoot, HOST_ROOT, type Props, visitFibers } from './fiber.ts';

/** The two properties that one copy of react-dom puts on each of its elements. */
interface NodeKeys {
  fiber: string;
  props: string;
}

const KEY_PREFIXES: NodeKeys[] = [
  { fiber: '__reactFiber$', props: '__reactProps$' },
  // React 16.
  { fiber: '__reactInternalInstance$', props: '__reactEventHandlers$' },
];

const knownKeys: NodeKeys[] = [];

function keysOf(node: object): NodeKeys | undefined {
  const known = knownKeys.find((keys) => Object.hasOwn(node, keys.fiber));
  if (known) return known;
  for (const key of Object.keys(node)) {
    const prefix = KEY_PREFIXES.find(({ fiber }) => key.startsWith(fiber));
    if (!prefix) continue;
    const keys = { fiber: key, props: prefix.props + key.slice(prefix.fiber.length) };
    knownKeys.push(keys);
    return keys;
  }
  return undefined;
}

/** An element of react-dom. React looks its handlers up in `node[propsKey]` each time that it dispatches. */
export interface HostNode {
  node: Element & Record<string, Props | undefined>;
  propsKey: string;
  fiber: Fiber;
}

/**
 * Visits once each element whose handlers an event at one of `targets` can reach. React follows its own
 * tree, which leaves the DOM's at a portal, and then the DOM's from one root to the root round it.
 */
export function visitHostAncestors(targets: EventTarget[], visit: (host: HostNode) => void): void {
  const seen = new Set<unknown>();
  const pending = [...targets];
  for (const target of pending) {
    // The window has hundreds of keys to look through, and none is React's.
    if (seen.has(target) || Object.hasOwn(target, 'window')) continue;
    const keys = keysOf(target);
    if (!keys) {
      seen.add(target);
      continue;
    }
    for (let fiber: Fiber | null = Reflect.get(target, keys.fiber); fiber; fiber = fiber.return) {
      const node = fiber.stateNode as HostNode['node'] | null;
      if (fiber.tag === HOST_ROOT) {
        let outer = (fiber.stateNode as FiberRoot).containerInfo as Node | null;
        for (let depth = 0; outer && depth < 1000; depth++, outer = outer.parentNode) pending.push(outer);
      } else if (node && typeof fiber.type === 'string') {
        if (seen.has(node)) break;
        seen.add(node);
        visit({ node, propsKey: keys.props, fiber });
      }
    }
  }
}

const HOST_PORTAL = 4;
const HOST_TEXT = 6;
const MAX_TOP_NODES = 500;

/** The renderer's outermost nodes below a fiber. Those in portals count only where there are no others. */
export function topNodesOf(top: Fiber): unknown[] {
  const nodes: unknown[] = [];
  const starts = [top];
  for (const start of starts) {
    visitFibers(start, (fiber) => {
      if (nodes.length >= MAX_TOP_NODES) return false;
      if (fiber.tag === HOST_TEXT || typeof fiber.type === 'string') nodes.push(fiber.stateNode);
      else if (fiber.tag === HOST_PORTAL && fiber !== start) starts.push(fiber);
      else return true;
      return false;
    });
    if (start === top && nodes.length > 0) break;
  }
  return nodes;
}

/** Where a root's portals put their elements. */
export function portalContainersOf(root: FiberRoot): unknown[] {
  const containers: unknown[] = [];
  visitFibers(root.current, ({ tag, stateNode }) => {
    if (tag === HOST_PORTAL) containers.push((stateNode as { containerInfo: unknown }).containerInfo);
    return true;
  });
  return containers;
}
