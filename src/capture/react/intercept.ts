type Watcher<Value> = (value: Value) => void;

interface Interception<Value> {
  watchers: Watcher<Value>[];
  release(): void;
}

/** On the setter, so that two recordings from two copies of this code share one accessor. */
const INTERCEPTION = Symbol.for('render-profiler.interception');

/**
 * Redefining a property turns an object into a hash table in V8, where each call of a setter goes through the
 * runtime. Listing the keys of an heir turns it back.
 */
function keepFast(object: object): void {
  for (const _ in Object.create(object)) return;
}

function intercept<Value>(object: object, key: string, plain: PropertyDescriptor): Interception<Value> {
  let current: Value = plain.value;
  const get = plain.get ?? ((): Value => current);
  function set(this: object, value: Value): void {
    current = value;
    plain.set?.call(this, value);
    const { watchers } = interception;
    for (let index = 0; index < watchers.length; index++) watchers[index](value);
  }
  const interception: Interception<Value> = {
    watchers: [],
    release() {
      if (Object.getOwnPropertyDescriptor(object, key)?.set !== set) return;
      Reflect.defineProperty(object, key, plain.get ? plain : { ...plain, value: current });
      keepFast(object);
    },
  };
  Object.defineProperty(object, key, { get, set: Object.assign(set, { [INTERCEPTION]: interception }) });
  keepFast(object);
  return interception;
}

/** Calls `watcher` after each assignment to one of React's own properties. Returns a function that stops. */
export function watchAssignments<Value>(object: object, key: string, watcher: Watcher<Value>): () => void {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  if (!descriptor?.configurable) return () => {};
  const interception: Interception<Value> =
    (descriptor.set && Reflect.get(descriptor.set, INTERCEPTION)) ?? intercept(object, key, descriptor);
  interception.watchers = [...interception.watchers, watcher];
  return () => {
    interception.watchers = interception.watchers.filter((other) => other !== watcher);
    if (interception.watchers.length === 0) interception.release();
  };
}
