const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Spells out whatever could move the cursor, start a line or reorder text, so that a name stays a name. */
export function plainText(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

/** JSON that is also safe on a terminal, where `JSON.stringify` leaves some control characters as they are. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(UNPRINTABLE, (found) =>
    found === '\n' ? found : escaped(found),
  );
}
