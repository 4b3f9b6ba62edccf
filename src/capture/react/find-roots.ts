import type { Fiber, FiberRoot } from './fiber.ts';

const MAX_ELEMENTS = 20_000;

function rootIn(container: object): FiberRoot | undefined {
  for (const key of Object.keys(container)) {
    if (key.startsWith('__reactContainer')) {
      return (Reflect.get(container, key) as Fiber | null)?.stateNode as FiberRoot | undefined;
    }
    // React 16.9 has only this.
    if (key === '_reactRootContainer') return Reflect.get(container, key)?._internalRoot;
  }
  return undefined;
}

/** The roots of react-dom in a document, by the mark that it leaves on their containers. */
export function findRoots(document: Document): FiberRoot[] {
  const walker = document.createTreeWalker(document, 1 /* SHOW_ELEMENT */);
  const roots: FiberRoot[] = [];
  let node: Node | null = document;
  for (let count = 0; node && count < MAX_ELEMENTS; count++, node = walker.nextNode()) {
    const root = rootIn(node);
    if (root?.current) roots.push(root);
  }
  return roots;
}
