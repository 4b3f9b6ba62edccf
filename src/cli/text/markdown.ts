import { plainText } from './plain-text.ts';

/** GitHub refuses a comment over 65,536 characters. */
const LONGEST_TABLE = 20_000;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function escaped(text: string): string {
  return (
    text
      .replace(/[&<>\\`*_[\]|~$]/g, (character) => ENTITIES[character] ?? `\\${character}`)
      // GitHub makes links, mentions and emoji of bare text too, unless something invisible splits it.
      .replace(/[@#](?=\S)|:(?=[^\s\d]|\d+:)|www(?=\.)/gi, '$&&#8288;')
  );
}

/** Outside text as inline Markdown that renders as that text, with what stands between backticks as code. */
function markdownText(text: string): string {
  return plainText(text)
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? `<code>${escaped(part)}</code>` : escaped(part)))
    .join('');
}

function within(lines: string[]): string {
  let length = 0;
  const shown = lines.filter((line) => {
    length += line.length + 1;
    return length <= LONGEST_TABLE;
  });
  return (
    shown.join('\n') + (shown.length < lines.length ? `\n\nand ${lines.length - shown.length} more` : '')
  );
}

/** One line of text, or several. */
export type Cell = string | string[];

const cellText = (cell: Cell): string => [cell].flat().map(markdownText).join('<br>');

/** A table of outside text, or nothing if there are no rows. */
export function markdownTable(titles: string[], rows: Cell[][]): string {
  if (rows.length === 0) return '';
  const lines = [titles, titles.map(() => '---'), ...rows.map((row) => row.map(cellText))];
  return within(lines.map((cells) => `| ${cells.join(' | ')} |`));
}

/** A list of outside text. The label keeps an item from starting a block of its own. */
export function markdownList(items: [label: string, text: string][]): string {
  return within(items.map(([label, text]) => `- **${label}:** ${markdownText(text)}`));
}
