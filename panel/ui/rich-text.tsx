import type { ReactNode } from 'react';

/** Sets whatever stands between backticks as code. All of it stays text. */
export function RichText({ text }: { text: string }): ReactNode {
  return text.split(/`([^`]+)`/).map((part, position) =>
    // biome-ignore lint/suspicious/noArrayIndexKey: a part has no identity but its position
    position % 2 === 1 ? <code key={position}>{part}</code> : part,
  );
}
