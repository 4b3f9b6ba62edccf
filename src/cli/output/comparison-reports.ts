import type { Comparison, ComparisonRow, Verdict } from '../../analysis/compare/comparison.ts';
import { countOf } from '../../analysis/format.ts';
import type { Colours } from '../text/colours.ts';
import { markdownList, markdownTable } from '../text/markdown.ts';
import { paragraphs, wrapped } from '../text/paragraphs.ts';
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
  const labelled = (label: string, texts: string[]): [string, string][] => texts.map((text) => [label, text]);
  return [
    ...labelled(
      'New finding',
      findings.appeared.map(({ title }) => title),
    ),
    ...labelled(
      'Finding gone',
      findings.gone.map(({ title }) => title),
    ),
    ...labelled('Note', notes),
  ];
}

function text(comparison: Comparison, { red, green, dim }: Colours): string {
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
      .map(([label, remark]) => wrapped(`${label}: ${remark}`, ''))
      .join('\n'),
    (comparison.regressed ? red : green)(`${verdict(comparison)}.`),
  );
}

function markdown(comparison: Comparison): string {
  const signs: Partial<Record<Verdict, string>> = { worse: '❌ worse', better: '✅ better' };
  const rows = shownRows(comparison).map(({ verdict, kind, summary }) => [
    signs[verdict] ?? verdict,
    kind,
    summary,
  ]);
  return paragraphs(
    `### Render Profiler. ${verdict(comparison)}`,
    markdownTable(['Verdict', 'Kind', 'Change'], rows),
    markdownList(remarks(comparison)),
  );
}

export const COMPARISON_REPORTS = { text, json: jsonText, markdown };
