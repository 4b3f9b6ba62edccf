import type { Item } from './messages.ts';

/** Unanswered items beyond this wait here, where they are counted, and not in the browser's queues. */
const WINDOW = 64;
/** So that a flood of tiny items fills the outbox too. */
const LEAST_ITEM_SIZE = 2048;

const sizeOf = (item: Item): number => Math.max(item.text.length, LEAST_ITEM_SIZE);

/** Numbers items, and keeps each until it is acknowledged. */
export class Outbox {
  readonly #post: (item: Item) => void;
  readonly #items: Item[] = [];
  #acknowledged = 0;
  #sent = 0;
  #size = 0;

  constructor(post: (item: Item) => void) {
    this.#post = post;
  }

  get sent(): number {
    return this.#sent;
  }

  /** Characters held; 0 once everything has arrived. */
  get size(): number {
    return this.#size;
  }

  add(kind: Item['kind'], text = ''): void {
    const item: Item = { type: 'item', seq: this.#acknowledged + this.#items.length, kind, text };
    this.#items.push(item);
    this.#size += sizeOf(item);
    this.send();
  }

  acknowledge(next: number): void {
    for (const item of this.#items.splice(0, next - this.#acknowledged)) {
      this.#size -= sizeOf(item);
      this.#acknowledged++;
    }
    this.#sent = Math.max(this.#sent, this.#acknowledged);
  }

  /** Counts all that is unacknowledged as not yet sent. */
  rewind(): void {
    this.#sent = this.#acknowledged;
  }

  send(window = WINDOW): void {
    while (this.#sent - this.#acknowledged < Math.min(window, this.#items.length)) {
      this.#post(this.#items[this.#sent++ - this.#acknowledged]);
    }
  }
}
