/** Prints a Markdown table, whose first row is its heading. */
export function printTable(rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`${[rows[0], rule, ...rows.slice(1)].map(line).join('\n')}\n`);
}
