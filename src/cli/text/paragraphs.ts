import type { Colours } from './colours.ts';
import { plainText } from './plain-text.ts';

const WIDEST = 110;

/** Outside text as lines that fit the terminal, each after `indent`. */
export function wrapped(text: string, indent: string): string {
  const width = Math.min(process.stdout.columns || WIDEST, WIDEST) - indent.length;
  const lines: string[] = [];
  for (const word of plainText(text).split(' ')) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => indent + line).join('\n');
}

/** Outside text after a label, with its later lines under its first. */
export function labelled(label: string, text: string, paint: (text: string) => string): string {
  return paint(label) + wrapped(text, ' '.repeat(label.length + 1)).slice(label.length);
}

export function warningLines(warnings: readonly string[], { yellow }: Colours): string {
  return warnings.map((warning) => labelled('Warning:', warning, yellow)).join('\n');
}

/** The parts that are not empty, with a blank line between. */
export function paragraphs(...parts: string[]): string {
  return parts.filter(Boolean).join('\n\n');
}
