import type { Props } from '../react/fiber.ts';
import type { HostNode } from '../react/host-nodes.ts';

export type Handler = (this: unknown, ...args: unknown[]) => unknown;

export interface TimedProps {
  /** Adds to the props that are timed. */
  include(names: string[]): void;
  /** Puts the plain property back. */
  restore(): void;
}

export function handlerIn(props: Props | undefined, name: string): Handler | undefined {
  const value = props && Object.getOwnPropertyDescriptor(props, name)?.value;
  return typeof value === 'function' ? value : undefined;
}

/**
 * Shows React's event system a copy of an element's props with timed handlers, while `isDispatching`. The
 * fiber's props, which components see and compare, are never touched.
 */
export function timeProps(
  { node, propsKey }: HostNode,
  isDispatching: () => boolean,
  wrap: (handler: Handler, prop: string) => Handler,
): TimedProps | undefined {
  const plain = Object.getOwnPropertyDescriptor(node, propsKey);
  if (!plain?.configurable || !plain.writable) return undefined;
  const names = new Set<string>();
  let props: Props | undefined = plain.value;
  let copy: Props | undefined;

  function get(): Props | undefined {
    if (!props || !isDispatching()) return props;
    if (copy) return copy;
    // Descriptors, so that copying runs no getter.
    const descriptors = Object.getOwnPropertyDescriptors(props);
    for (const name of names) {
      const handler = handlerIn(props, name);
      if (handler) descriptors[name].value = wrap(handler, name);
    }
    copy = Object.defineProperties({}, descriptors);
    return copy;
  }

  function set(next: Props): void {
    props = next;
    copy = undefined;
  }

  Object.defineProperty(node, propsKey, { get, set });
  return {
    include(more) {
      for (const name of more) names.add(name);
      copy = undefined;
    },
    restore() {
      // React deletes the property when it unmounts the element.
      if (Object.getOwnPropertyDescriptor(node, propsKey)?.get !== get) return;
      Reflect.defineProperty(node, propsKey, { ...plain, value: props });
    },
  };
}
