/** What `ownValue` gives in place of calling a getter. */
export const ACCESSOR = Symbol('accessor');

let getterCount = 0;

/** Reads a property of one of the app's objects without running a getter or a proxy's `get` trap. */
export function ownValue(object: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  if (descriptor === undefined) return undefined;
  const { value } = descriptor;
  if (value !== undefined || descriptor.get === undefined) return value;
  getterCount++;
  return ACCESSOR;
}

/** Rises each time that `ownValue` meets a getter. */
export const gettersMet = (): number => getterCount;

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
