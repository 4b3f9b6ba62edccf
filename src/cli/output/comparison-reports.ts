import type { Comparison, ComparisonRow, Verdict } from '../../analysis/compare/comparison.ts';
import { countOf } from '../../analysis/format.ts';
import type { Colours } from '../text/colours.ts';
import { markdownList, markdownTable } from '../text/markdown.ts';
import { labelled, paragraphs } from '../text/paragraphs.ts';
import { jsonText, plainText } from '../text/plain-text.ts';

/** Of rows that are neither better nor worse; `--json` has them all. */
const MOST_OTHER_ROWS = 15;

function withVerdict({ rows }: Comparison, ...verdicts: Verdict[]): ComparisonRow[] {
  return rows.filter(({ verdict }) => verdicts.includes(verdict));
}

function shownRows(comparison: Comparison): ComparisonRow[] {
  return [
    ...withVerdict(comparison, 'worse'),
    ...withVerdict(comparison, 'better'),
    ...withVerdict(comparison, 'added', 'removed').slice(0, MOST_OTHER_ROWS),
    ...withVerdict(comparison, 'unclear', 'same').slice(0, MOST_OTHER_ROWS),
  ];
}

function verdict(comparison: Comparison): string {
  const [worse, better] = (['worse', 'better'] as const).map((each) => withVerdict(comparison, each).length);
  const counts = `${worse} worse and ${better} better of ${countOf(comparison.rows.length, 'row')}`;
  return `${comparison.regressed ? 'Regression' : 'No regression'}: ${counts}`;
}

function remarks({ findings, notes }: Comparison): [label: string, text: string][] {
  type Remark = [string, string];
  return [
    ...findings.appeared.map(({ title }): Remark => ['New finding', title]),
    ...findings.gone.map(({ title }): Remark => ['Finding gone', title]),
    ...notes.map((note): Remark => ['Note', note]),
  ];
}

function text(comparison: Comparison, { red, green, dim, bold }: Colours): string {
  const colourOf: Partial<Record<Verdict, typeof red>> = { worse: red, better: green };
  const rows = shownRows(comparison);
  const hidden = comparison.rows.length - rows.length;
  const lines = rows.map(
    ({ verdict, kind, summary }) =>
      `${(colourOf[verdict] ?? dim)(verdict.padEnd(7))}  ${dim(kind.padEnd(11))}  ${plainText(summary)}`,
  );
  return paragraphs(
    [...lines, ...(hidden > 0 ? [dim(`and ${hidden} more; --json lists all`)] : [])].join('\n'),
    remarks(comparison)
      .map(([label, remark]) => labelled(`${label}:`, remark, bold))
      .join('\n'),
    (comparison.regressed ? red : green)(`${verdict(comparison)}.`),
  );
}

function markdown(comparison: Comparison): string {
  const signs: Partial<Record<Verdict, string>> = { worse: '❌ worse', better: '✅ better' };
  const tableOf = (rows: ComparisonRow[]): string =>
    markdownTable(
      ['Verdict', 'Kind', 'Change'],
      rows.map(({ verdict, kind, summary }) => [signs[verdict] ?? verdict, kind, summary]),
    );
  const others = withVerdict(comparison, 'added', 'removed', 'unclear', 'same');
  const title = `${countOf(others.length, 'row')} neither better nor worse`;
  return paragraphs(
    `### Render Profiler. ${verdict(comparison)}`,
    tableOf(withVerdict(comparison, 'worse', 'better')),
    markdownList(remarks(comparison)),
    others.length > 0 ? `<details><summary>${title}</summary>\n\n${tableOf(others)}\n\n</details>` : '',
  );
}

export const COMPARISON_REPORTS = { text, json: jsonText, markdown };
