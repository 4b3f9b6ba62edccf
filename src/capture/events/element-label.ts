import type { PageWindow } from '../probe.ts';

const MAX_PART_LENGTH = 40;

/**
 * Names an element as a selector would: `input#search`, `button.add`. Text, labels and values can hold what
 * a user typed, so none is read. A form or a custom element can shadow methods, hence the prototype's.
 */
export function elementLabel(window: PageWindow, target: unknown): string | undefined {
  const { prototype } = window.Element;
  try {
    const tag: string = Reflect.get(prototype, 'localName', target);
    const read = (name: string): string | undefined =>
      prototype.getAttribute.call(target, name)?.trim().slice(0, MAX_PART_LENGTH);
    const id = read('id');
    if (id) return `${tag}#${id}`;
    for (const name of ['name', 'data-testid', 'role']) {
      const value = read(name);
      if (value) return `${tag}[${name}=${value}]`;
    }
    const type = tag === 'input' && read('type');
    if (type) return `input[type=${type}]`;
    const className = read('class')?.split(/\s/, 1)[0];
    if (className) return `${tag}.${className}`;
    // "Click on a" would read as a broken sentence.
    return tag === 'a' ? '<a>' : tag;
  } catch {
    // The target is the document, the window or text.
    return undefined;
  }
}
