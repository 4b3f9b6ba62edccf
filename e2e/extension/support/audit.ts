/** Runs first in a page, and gives it `audit()`: what is attached to the page now, by anyone in its world. */
function installAudit() {
  const listeners = new Set<{ target: EventTarget; type: string; listener: unknown }>();
  const observers = new Set<object>();
  const intervals = new Set<unknown>();

  // biome-ignore lint/suspicious/noExplicitAny: it wraps methods of any signature
  function watch(owner: any, method: string, note: (self: any, args: any[], result: unknown) => unknown) {
    const original = owner[method];
    owner[method] = function (this: unknown, ...args: unknown[]) {
      const result = original.apply(this, args);
      note(this ?? window, args, result);
      return result;
    };
  }
  function forget(target: EventTarget, [type, listener]: unknown[]) {
    for (const entry of listeners) {
      if (entry.target === target && entry.type === type && entry.listener === listener)
        listeners.delete(entry);
    }
  }

  watch(EventTarget.prototype, 'removeEventListener', forget);
  watch(EventTarget.prototype, 'addEventListener', (target, [type, listener, options]) => {
    const inPage = target === window || target.isConnected;
    // Firefox's driver listens for `unload` while it runs a script.
    if (!inPage || type === 'unload' || options?.once) return;
    listeners.add({ target, type, listener });
    options?.signal?.addEventListener('abort', () => forget(target, [type, listener]));
  });
  for (const { prototype } of [PerformanceObserver, MutationObserver, ResizeObserver, IntersectionObserver]) {
    watch(prototype, 'observe', (observer) => observers.add(observer));
    watch(prototype, 'disconnect', (observer) => observers.delete(observer));
  }
  watch(window, 'setInterval', (_window, _args, id) => intervals.add(id));
  watch(window, 'clearInterval', (_window, [id]) => intervals.delete(id));

  /** On React's fibers and roots, and on what it keeps on DOM nodes. */
  function accessors(): string[] {
    const objects = new Set<Record<string, unknown>>();
    for (const node of document.querySelectorAll('#root, #root *')) {
      for (const key of Object.keys(node)) if (key.startsWith('__react')) objects.add(Reflect.get(node, key));
      objects.add(node as never);
    }
    for (const object of objects) {
      for (const key of ['return', 'child', 'sibling', 'alternate', 'stateNode'])
        if (object[key] instanceof Object) objects.add(object[key] as never);
    }
    return [...objects].flatMap((object) =>
      Object.entries(Object.getOwnPropertyDescriptors(object)).flatMap(([key, { get }]) =>
        get ? [key] : [],
      ),
    );
  }

  Reflect.set(window, 'audit', () =>
    [
      ...[...listeners].map(({ target, type }) => `listener ${type} on ${target.constructor.name}`),
      ...[...observers].map((observer) => `observer ${observer.constructor.name}`),
      ...[...intervals].map(() => 'interval'),
      ...new Set(accessors().map((key) => `accessor ${key.split('$')[0]}`)),
    ].sort(),
  );
}

export const AUDIT = `(${installAudit})()`;
