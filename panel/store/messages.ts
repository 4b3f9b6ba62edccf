import { create } from 'zustand';

export interface Message {
  /** A newer message on the same topic replaces the older. */
  topic: string;
  tone: 'danger' | 'warning' | 'info';
  text: string;
  action?: { label: string; run(): void };
}

export const useMessages = create<{ messages: Message[] }>(() => ({ messages: [] }));

/** Dismissing `open` dismisses `open/a.json` too. */
export function dismissMessage(topic: string): void {
  useMessages.setState(({ messages }) => ({
    messages: messages.filter((each) => !`${each.topic}/`.startsWith(`${topic}/`)),
  }));
}

export function showMessage(message: Message): void {
  dismissMessage(message.topic);
  useMessages.setState(({ messages }) => ({ messages: [...messages, message] }));
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}

/** `failure` says what could not be done, as a sentence; the error's own message follows it. */
export function showError(topic: string, failure: string, error: unknown): void {
  showMessage({ topic, tone: 'danger', text: `${failure} ${causeOf(error)}` });
}
