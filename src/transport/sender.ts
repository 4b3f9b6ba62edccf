import type { Hello, PageItemKind, ReceiverMessage, SenderMessage } from './messages.ts';
import { Outbox } from './outbox.ts';

const MIB = 2 ** 20;
const MAX_ITEM_LENGTH = 16 * MIB;
/** Recording stops here. */
export const BUFFER_LIMIT = 48 * MIB;
/** Leaves room for what stopping writes. Only a page that ignores the order to stop gets here. */
const HARD_BUFFER_LIMIT = 64 * MIB;
const FELL_BEHIND = 'Recording stopped because the page sent data faster than the panel could take it.';

interface SenderEnds {
  /** Towards the receiver. A message may be lost or repeated. */
  post(message: SenderMessage): void;
  /** The next three act on the page at once, and may call `take` before they return. */
  startCapture(): void;
  stopCapture(reason?: string): void;
  measure(selectors: string[]): void;
  /** Nothing more will be sent. */
  done(): void;
}

/** A document's end of a link. It records from the start, and learns afterwards whether anyone wants it. */
export class Sender {
  readonly #identity: Pick<Hello, 'options' | 'origin'>;
  readonly #ends: SenderEnds;
  readonly #outbox: Outbox;
  #recording: string | undefined;
  #selectors: string[] = [];
  #open = false;
  #overflowing = false;
  #finished = false;
  #dropped = 0;

  constructor(identity: Pick<Hello, 'options' | 'origin'>, ends: SenderEnds) {
    this.#identity = identity;
    this.#ends = ends;
    this.#outbox = new Outbox(ends.post);
  }

  /** It will record no more, though it may still have items to deliver. */
  get finished(): boolean {
    return this.#finished;
  }

  /** Begins recording, or goes on after `suspend`. */
  open(): void {
    if (this.#open || this.#finished) return;
    this.#open = true;
    this.#outbox.add('opened');
    this.#ends.startCapture();
    if (this.#recording) this.#ends.measure(this.#selectors);
  }

  /** The document is going away, perhaps for good, so everything goes out now. */
  suspend(): void {
    this.#close();
    this.sendAll();
  }

  /** Sends without waiting for answers. */
  sendAll(): void {
    this.#outbox.send(Number.POSITIVE_INFINITY);
  }

  take(kind: PageItemKind, text: unknown): void {
    if (!this.#open) return;
    const room = Math.min(MAX_ITEM_LENGTH, HARD_BUFFER_LIMIT - this.#outbox.size);
    if (typeof text === 'string' && text.length < room) this.#outbox.add(kind, text);
    else this.#dropped++;
    if (this.#outbox.size < BUFFER_LIMIT || this.#overflowing) return;
    this.#overflowing = true;
    // Capture is in the middle of writing.
    queueMicrotask(() => {
      this.#close(FELL_BEHIND);
      this.#outbox.add('ended', FELL_BEHIND);
    });
  }

  /** Call it on each new connection, since anything sent on the one before may be lost. */
  connected(): void {
    this.#outbox.rewind();
    this.greet();
    this.#outbox.send();
  }

  greet(): void {
    this.#ends.post({
      type: 'hello',
      ...this.#identity,
      sent: this.#outbox.sent,
      recording: this.#recording,
    });
  }

  receive(message: ReceiverMessage): void {
    if (message.type === 'dismiss') {
      this.abandon();
      return;
    }
    this.#outbox.acknowledge(message.next);
    if (message.resend) this.#outbox.rewind();
    this.#outbox.send();
    if (!this.#recording) {
      this.#recording = message.recording;
      this.#selectors = message.selectors;
      this.#ends.measure(message.selectors);
      this.#outbox.add('accepted');
    }
    if (message.stop) {
      this.#finished = true;
      this.#close();
    }
    if (this.#finished && this.#outbox.size === 0) this.#ends.done();
  }

  /** Stops recording and delivers nothing more. */
  abandon(): void {
    const wasOpen = this.#open;
    this.#open = false;
    this.#finished = true;
    if (wasOpen) this.#ends.stopCapture();
    this.#ends.done();
  }

  #close(reason?: string): void {
    if (!this.#open) return;
    this.#ends.stopCapture(reason);
    this.#open = false;
    this.#outbox.add('closed', String(this.#dropped));
    this.#dropped = 0;
  }
}
