const MAX_LENGTH = 256;

/** Cuts text from the page to a length that a chunk may hold. */
export function clip(text: string, length: number = MAX_LENGTH): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
