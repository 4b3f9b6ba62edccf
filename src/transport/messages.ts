import type { CaptureOptions } from '../capture/api.ts';

/** What the page's own world hands over. Its text is not trusted. */
export type PageItemKind = 'chunk' | 'code' | 'ended';

/**
 * One step of a link, which joins one document to one recording. The sender puts each stretch of recording
 * between `opened` and `closed`, whose text counts what it dropped, and says `accepted` once it has been answered.
 */
export interface Item {
  type: 'item';
  /** Counts from 0 within the link. */
  seq: number;
  kind: PageItemKind | 'opened' | 'accepted' | 'closed';
  text: string;
}

/** Sent first on every connection, and then as a heartbeat. Repeating it does no harm. */
export interface Hello {
  type: 'hello';
  /** How many items were sent before this, so that the receiver can tell that some were lost. */
  sent: number;
  /** The recording that accepted this link, if one has. */
  recording?: string;
  options: CaptureOptions;
  origin: string;
}

export type SenderMessage = Item | Hello;

/** The receiver's whole state, so that any one of them makes up for all that were lost. */
interface Ack {
  type: 'ack';
  recording: string;
  /** Every item before this one has arrived. */
  next: number;
  /** Items from `next` on were lost. */
  resend: boolean;
  stop: boolean;
  selectors: string[];
}

/** `dismiss`: nobody wants what this link records. */
export type ReceiverMessage = Ack | { type: 'dismiss' };

/** Given by the browser and the isolated world, so a page cannot pass for another. */
export interface LinkAddress {
  id: string;
  /** 0 is the tab's top frame. */
  frameId: number;
}
