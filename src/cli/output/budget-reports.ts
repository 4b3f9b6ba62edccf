import type { BudgetCheck, BudgetResult } from '../../analysis/budgets/check.ts';
import { countOf, formatCount, formatDuration } from '../../analysis/format.ts';
import type { Colours } from '../text/colours.ts';
import { type Cell, markdownList, markdownTable } from '../text/markdown.ts';
import { paragraphs, warningLines, wrapped } from '../text/paragraphs.ts';
import { jsonText, plainText } from '../text/plain-text.ts';

const broken = ({ results }: BudgetCheck): BudgetResult[] => results.filter(({ passed }) => !passed);
const met = ({ results }: BudgetCheck): BudgetResult[] => results.filter(({ passed }) => passed);

function verdict(check: BudgetCheck): string {
  const all = countOf(check.results.length, 'budget');
  const basis = check.runs > 1 ? `, by the median of ${check.runs} runs` : '';
  return check.passed ? `${all} met${basis}` : `${broken(check).length} of ${all} broken${basis}`;
}

function text(check: BudgetCheck, colours: Colours): string {
  const { green, red, bold } = colours;
  return paragraphs(
    [
      ...met(check).map(({ message }) => `${green('ok  ')}  ${plainText(message)}`),
      ...broken(check).flatMap(({ message, reasons }) => [
        `${red('OVER')}  ${bold(plainText(message))}`,
        ...reasons.map((reason) => wrapped(reason, '      ')),
      ]),
    ].join('\n'),
    warningLines(check.warnings, colours),
    (check.passed ? green : red)(`${verdict(check)}.`),
  );
}

function markdown(check: BudgetCheck): string {
  const row = ({ passed, name, actual, limit, unit, reasons }: BudgetResult): Cell[] => [
    passed ? '✅' : '❌',
    name,
    ...[actual, limit].map(unit === 'ms' ? formatDuration : formatCount),
    reasons,
  ];
  return paragraphs(
    `### Render Profiler: ${verdict(check)}`,
    markdownTable(['', 'Budget', 'Actual', 'Limit', 'Why'], [...broken(check), ...met(check)].map(row)),
    markdownList(check.warnings.map((warning) => ['Warning', warning])),
  );
}

/** `plainText` has by then spelled out the characters that XML cannot hold at all. */
function xml(value: string): string {
  return plainText(value).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function junit(check: BudgetCheck): string {
  const testCase = ({ section, name, actual, unit, passed, message, reasons }: BudgetResult): string => {
    const seconds = unit === 'ms' ? (actual ?? 0) / 1000 : 0;
    const opening = `    <testcase classname="${xml(section)}" name="${xml(name)}" time="${seconds.toFixed(6)}"`;
    if (passed) return `${opening}/>`;
    const detail = [message, ...reasons].map(xml).join('\n');
    return `${opening}>\n      <failure message="${xml(message)}">${detail}</failure>\n    </testcase>`;
  };
  const counts = `tests="${check.results.length}" failures="${broken(check).length}" errors="0"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="Render Profiler" ${counts}>`,
    `  <testsuite name="Render budgets" ${counts}>`,
    ...check.results.map(testCase),
    `    <system-err>${check.warnings.map(xml).join('\n')}</system-err>`,
    '  </testsuite>',
    '</testsuites>',
  ].join('\n');
}

export const BUDGET_REPORTS = { text, json: jsonText, junit, markdown };
