import type { FiberRoot } from './fiber.ts';

/** The element that holds the overlay of `next dev`, which is a React app of its own. */
const NEXT_OVERLAY = 'nextjs-portal';

/** Whether a root belongs to a development tool, and not to the app. */
export function isToolRoot({ containerInfo }: FiberRoot): boolean {
  const container = containerInfo as Partial<Element> | null;
  const tree = container?.getRootNode?.() as Partial<ShadowRoot> | undefined;
  return (
    container?.localName === NEXT_OVERLAY || (tree?.nodeType === 11 && tree.host?.localName === NEXT_OVERLAY)
  );
}
