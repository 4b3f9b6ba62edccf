import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';

export type Send = <Result>(method: string, params?: object, sessionId?: string) => Promise<Result>;

interface Answer {
  id?: number;
  result?: never;
  error?: { message: string };
}

/**
 * Speaks the DevTools protocol to a browser started with `--remote-debugging-pipe`. Playwright would do, but it
 * takes over downloads, dialogs and the colour scheme, and this window is for a person.
 */
export function connectPipe(browser: ChildProcess): Send {
  const [input, output] = browser.stdio.slice(3) as [Writable, Readable];
  const waiting = new Map<number, (answer: Answer) => void>();
  const closed = new Promise<Answer>((resolve) => {
    const gone = (): void => resolve({ error: { message: 'the browser closed' } });
    input.on('error', gone);
    output.on('error', gone).on('close', gone);
  });
  let unread = '';
  output.setEncoding('utf8').on('data', (text: string) => {
    const messages = (unread + text).split('\0');
    unread = messages.pop() ?? '';
    for (const answer of messages.map((message): Answer => JSON.parse(message))) {
      waiting.get(answer.id ?? -1)?.(answer);
    }
  });

  return async (method, params = {}, sessionId = undefined) => {
    const id = waiting.size + 1;
    const answered = new Promise<Answer>((resolve) => waiting.set(id, resolve));
    input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const { result, error } = await Promise.race([answered, closed]);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result as never;
  };
}
