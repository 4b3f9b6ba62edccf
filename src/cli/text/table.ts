import type { Colours } from './colours.ts';
import { plainText } from './plain-text.ts';

const LONGEST_CELL = 60;

export interface Column<Row> {
  title: string;
  cell(row: Row): string;
  /** Figures are set to the right. */
  figure?: boolean;
}

function clipped(text: string): string {
  const plain = plainText(text);
  return plain.length > LONGEST_CELL ? `${plain.slice(0, LONGEST_CELL - 1)}…` : plain;
}

/** The first `most` rows under a line of titles, or nothing if there are no rows. */
export function table<Row>(
  rows: readonly Row[],
  columns: Column<Row>[],
  most: number,
  colours: Colours,
): string {
  if (rows.length === 0) return '';
  const cells = [
    columns.map(({ title }) => title),
    ...rows.slice(0, most).map((row) => columns.map(({ cell }) => clipped(cell(row)))),
  ];
  const widths = columns.map((_, index) =>
    cells.reduce((width, line) => Math.max(width, line[index].length), 0),
  );
  const pad = (text: string, index: number): string =>
    columns[index].figure ? text.padStart(widths[index]) : text.padEnd(widths[index]);
  const [titles, ...lines] = cells.map((line) => line.map(pad).join('  ').trimEnd());
  const rest = rows.length > most ? [colours.dim(`and ${rows.length - most} more; --top shows them`)] : [];
  return [colours.bold(titles), ...lines, ...rest].join('\n');
}
