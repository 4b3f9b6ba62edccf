import { stripVTControlCharacters } from 'node:util';

/** An error's first line, and for a Playwright timeout what it was waiting for. */
export function firstLine(error: unknown): string {
  const message = stripVTControlCharacters(error instanceof Error ? error.message : String(error));
  const [first, ...rest] = message.trim().split('\n');
  const waiting = rest.map((line) => /^\s*- (waiting for .*)/.exec(line)?.[1]).find(Boolean);
  return (waiting ? `${first} (${waiting})` : first).slice(0, 500);
}
