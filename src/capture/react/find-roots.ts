import type { Fiber, FiberRoot } from './fiber.ts';

const MAX_ELEMENTS = 20_000;

function rootIn(container: object): FiberRoot | undefined {
  for (const key of Object.keys(container)) {
    if (key.startsWith('__reactContainer')) {
      return (Reflect.get(container, key) as Fiber | null)?.stateNode as FiberRoot | undefined;
    }
    // React 16.9 has only this.
    if (key === '_reactRootContainer') {
      const holder = Reflect.get(container, key);
      return holder?._internalRoot ?? holder;
    }
  }
  return undefined;
}

/** The outermost roots of react-dom in a document, by the mark that it leaves on their containers. */
export function findRoots(document: Document): FiberRoot[] {
  const walker = document.createTreeWalker(document, 1 /* SHOW_ELEMENT */);
  const roots: FiberRoot[] = [];
  let node: Node | null = document;
  for (let count = 0; node && count < MAX_ELEMENTS; count++) {
    const root = rootIn(node);
    if (root?.current) roots.push(root);
    node = root?.current ? null : walker.firstChild();
    while (!node) {
      node = walker.nextSibling();
      if (!node && !walker.parentNode()) return roots;
    }
  }
  return roots;
}
