/** What `ownValue` gives in place of calling a getter. */
export const ACCESSOR = Symbol('accessor');

/** Reads a property of one of the app's objects without running a getter or a proxy's `get` trap. */
export function ownValue(object: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return descriptor?.get === undefined ? descriptor?.value : ACCESSOR;
}

export function ownText(object: object, key: string): string | undefined {
  const value = ownValue(object, key);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

const { toString: functionToString } = Function.prototype;

export function sourceOf(callable: unknown): string {
  return typeof callable === 'function' ? functionToString.call(callable) : '';
}
