import type { CaptureOptions } from '../capture/api.ts';
import type { Hello, Item, LinkAddress, ReceiverMessage, SenderMessage } from './messages.ts';
import { gapAfter, gapBefore, noticeChunk, readMoment } from './notices.ts';

/** Below the largest file that can be read back. */
export const RECORDING_LIMIT = 400e6;
const TOO_LARGE = 'Recording stopped at the limit of 400 MB.';
const MAX_MESSAGE_LENGTH = 500;

/** Where in the tab a source was recorded. */
export interface FrameRef {
  frameId: number;
  origin: string;
}

interface RecordingPlan {
  id: string;
  options: CaptureOptions;
  selectors: string[];
}

interface ReceiverEnds {
  /** Towards one sender. A message may be lost or repeated. */
  post(link: string, message: ReceiverMessage): void;
  /** The top frame is recording. Called again for each later document. */
  recording(): void;
  source(id: string, frame: FrameRef): void;
  chunk(text: string): void;
  code(text: string, frame: FrameRef): void;
  /** The recording cannot go on, and the receiver has begun to stop it. */
  ending(message: string): void;
}

interface Link extends FrameRef {
  next: number;
  late: boolean;
  /** Between `opened` and `closed`, and before the first item. */
  open: boolean;
  /** Its document is known to be gone. */
  gone: boolean;
  lastChunk?: string;
}

/** The panel's end of every link of one recording. It hands on each item once, in order. */
export class Receiver {
  readonly #plan: RecordingPlan;
  readonly #ends: ReceiverEnds;
  readonly #links = new Map<string, Link>();
  readonly #lateFrames = new Set<number>();
  #stopping = false;
  #size = 0;
  #dropped = 0;

  constructor(plan: RecordingPlan, ends: ReceiverEnds) {
    this.#plan = plan;
    this.#ends = ends;
  }

  /** No document has anything more to send. */
  get drained(): boolean {
    return [...this.#links.values()].every((link) => !link.open || link.gone);
  }

  receive({ id, frameId }: LinkAddress, message: SenderMessage): void {
    if (message.type === 'hello' && !this.#links.has(id)) this.#admit(id, frameId, message);
    const link = this.#links.get(id);
    if (!link) return;
    link.gone = false;
    if (message.type === 'item' && message.seq === link.next) {
      link.next++;
      this.#take(link, message);
    }
    this.#acknowledge(id, link, message.type === 'hello' && message.sent > link.next);
  }

  noteGone(id: string): void {
    const link = this.#links.get(id);
    if (link) link.gone = true;
  }

  noteAllGone(): void {
    for (const link of this.#links.values()) link.gone = true;
  }

  /** The next link from this frame does not begin where its document, or the recording, did. */
  noteLate(frameId: number): void {
    this.#lateFrames.add(frameId);
  }

  /** Tells every document to stop. What they still send is taken as before. */
  stop(): void {
    this.#stopping = true;
    for (const [id, link] of this.#links) if (link.open) this.#acknowledge(id, link, false);
  }

  /** Writes down what never arrived. */
  finish(): void {
    for (const { open, frameId, lastChunk } of this.#links.values()) {
      // A frame with no React records nothing, so it has nothing to lose.
      if (!open || (lastChunk === undefined && frameId !== 0)) continue;
      // A process that is shutting down may be cut off between its last chunk and `closed`.
      if (!readMoment(lastChunk ?? '').last) this.#ends.chunk(gapAfter(lastChunk ?? ''));
    }
    const count = this.#dropped;
    if (count === 0) return;
    const message = `${count} malformed, oversized or excess ${count === 1 ? 'message' : 'messages'} from the page had to be dropped.`;
    this.#ends.chunk(noticeChunk({ kind: 'dropped', message, count }));
  }

  #admit(id: string, frameId: number, { recording, options, origin }: Hello): void {
    const plan = this.#plan;
    // A new document takes its options from whichever tab's recording reached it first.
    const sameOptions =
      options.previews === plan.options.previews && options.bodyTimes === plan.options.bodyTimes;
    if (sameOptions && (recording ?? plan.id) === plan.id) {
      // The background cannot tell of a document that went away while it was stopped.
      for (const link of this.#links.values()) link.gone ||= link.frameId === frameId;
      const late = this.#lateFrames.delete(frameId);
      this.#links.set(id, { frameId, origin, next: 0, late, open: true, gone: false });
    } else this.#ends.post(id, { type: 'dismiss' });
  }

  #acknowledge(id: string, { next }: Link, resend: boolean): void {
    const { id: recording, selectors } = this.#plan;
    this.#ends.post(id, { type: 'ack', recording, next, resend, stop: this.#stopping, selectors });
  }

  #take(link: Link, { kind, text }: Item): void {
    if (kind === 'opened') Object.assign(link, { open: true, lastChunk: undefined });
    else if (kind === 'closed') {
      Object.assign(link, { open: false, lastChunk: undefined });
      this.#dropped += Number(text);
    } else if (kind === 'accepted') {
      if (link.frameId === 0) this.#ends.recording();
    } else if (kind === 'ended') this.#end(text.slice(0, MAX_MESSAGE_LENGTH));
    else this.#takeData(link, kind, text);
  }

  #takeData(link: Link, kind: 'chunk' | 'code', text: string): void {
    this.#size += text.length;
    const frame = { frameId: link.frameId, origin: link.origin };
    if (kind === 'code') this.#ends.code(text, frame);
    else {
      const source = link.lastChunk === undefined && readMoment(text).source;
      if (source) this.#ends.source(source, frame);
      this.#ends.chunk(text);
      if (link.late) this.#ends.chunk(gapBefore(text));
      link.late = false;
      link.lastChunk = text;
    }
    if (this.#size < RECORDING_LIMIT || this.#stopping) return;
    this.#ends.chunk(noticeChunk({ kind: 'limit', message: TOO_LARGE }));
    this.#end(TOO_LARGE);
  }

  #end(message: string): void {
    if (this.#stopping) return;
    this.stop();
    this.#ends.ending(message);
  }
}
