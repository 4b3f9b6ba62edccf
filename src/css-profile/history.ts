import type { Moment } from './entries.ts';
import type { Frame } from './frame.ts';

export interface Arrival extends Moment {
  /** None in a hidden tab. */
  frame?: Frame;
}

/** What changed while sheets were being fetched, so that a rule which comes late still measures its elements. */
export class History {
  readonly #inserted = new WeakMap<Node, Arrival>();
  readonly #changed = new WeakMap<Node, Map<string, number>>();

  note(records: MutationRecord[], arrival: Arrival): void {
    for (const { addedNodes, attributeName, target } of records) {
      for (const node of addedNodes) this.#inserted.set(node, arrival);
      if (attributeName === null) continue;
      this.#changed.set(target, (this.#changed.get(target) ?? new Map()).set(attributeName, arrival.time));
    }
  }

  /** When the element entered the document, unless one of `attributes` leaves it open when it came to match. */
  arrivalOf(element: Element, attributes: string[] | undefined): Arrival | undefined {
    let latest: Arrival | undefined;
    let changed = Number.NEGATIVE_INFINITY;
    for (let node: Node | null = element; node; node = node.parentNode) {
      const arrival = this.#inserted.get(node);
      if (arrival && (!latest || arrival.time > latest.time)) latest = arrival;
      for (const [name, time] of this.#changed.get(node) ?? []) {
        if (!attributes || attributes.includes(name)) changed = Math.max(changed, time);
      }
    }
    return latest && latest.time >= changed ? latest : undefined;
  }
}
