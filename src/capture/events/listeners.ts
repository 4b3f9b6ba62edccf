export interface Listeners {
  add(target: EventTarget, types: Iterable<string>, listener: (event: Event) => void, capture: boolean): void;
  removeAll(): void;
}

/** Passive listeners, which cannot delay scrolling, on targets that are held weakly. */
export function createListeners(): Listeners {
  const added: {
    target: WeakRef<EventTarget>;
    types: string[];
    listener: (event: Event) => void;
    capture: boolean;
  }[] = [];
  return {
    add(target, types, listener, capture) {
      const entry = { target: new WeakRef(target), types: [...types], listener, capture };
      added.push(entry);
      for (const type of entry.types) target.addEventListener(type, listener, { capture, passive: true });
    },
    removeAll() {
      for (const { target, types, listener, capture } of added.splice(0)) {
        for (const type of types) target.deref()?.removeEventListener(type, listener, { capture });
      }
    },
  };
}
