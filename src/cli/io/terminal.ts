import { plainText } from '../text/plain-text.ts';

/** Resolves once the text has left, or the reader has: `report | head` is no error. */
export async function printParts(parts: Iterable<string>): Promise<void> {
  for (const part of parts) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) => {
      process.stdout.write(part, resolve);
    });
    if (error?.code === 'EPIPE' || error?.code === 'ERR_STREAM_DESTROYED') return;
    if (error) throw error;
  }
}

export function print(text: string): Promise<void> {
  return printParts([`${text}\n`]);
}

const showsProgress = (): boolean => process.stderr.isTTY && process.env.TERM !== 'dumb';

/** Replaces the one line of progress on a terminal; with no text, clears it. A log gets nothing. */
export function showProgress(text = ''): void {
  if (!showsProgress()) return;
  process.stderr.clearLine(0);
  process.stderr.cursorTo(0);
  process.stderr.write(plainText(text).slice(0, (process.stderr.columns || 80) - 1));
}

/** One line for the person, on standard error so that the output stays fit for a pipe. */
export function tell(message: string): void {
  showProgress();
  process.stderr.write(`${plainText(message)}\n`);
}
