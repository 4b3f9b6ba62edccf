import type { LinkAddress, ReceiverMessage, SenderMessage } from '../src/transport/messages.ts';

/** A frame's port is named this and its link's id; a panel's, this and the id of the tab that it inspects. */
export const FRAME_PORT = 'frame:';
export const PANEL_PORT = 'panel:';

export const RESTRICTED = 'Extensions cannot run on this page.';

export type ToPanel =
  { type: 'message'; from: LinkAddress; message: SenderMessage } | { type: 'gone'; from: LinkAddress };

export interface FromPanel {
  to: string;
  message: ReceiverMessage;
}

/** A call of one of the background's `actions`. */
export interface Request {
  action: string;
  args: unknown[];
}

export type Response = { value: unknown } | { error: string };
