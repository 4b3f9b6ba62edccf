import type { ExpectMatcherState, MatcherReturnType } from '@playwright/test';
import { checkBudgets } from '../analysis/budgets/check.ts';
import { type Budgets, parseBudgets } from '../analysis/budgets/schema.ts';
import type { Thresholds } from '../analysis/findings/finding.ts';
import { excerpt } from '../session/input-error.ts';
import type { Recording } from '../session/recording.ts';
import { loadTestRunner } from './load-test-runner.ts';

/** A passing test shows no message, so a warning also goes into its report. */
function annotate(description: string): void {
  const annotations = loadTestRunner()?.test.info().annotations;
  if (annotations?.some((each) => each.description === description)) return;
  annotations?.push({ type: 'warning', description });
}

/** Passes if the session is within every budget. A name that the session does not know throws, even under `not`. */
export function toMeetBudgets(
  this: ExpectMatcherState,
  session: Recording,
  budgets: Budgets,
  thresholds?: Partial<Thresholds>,
): MatcherReturnType {
  if (!Array.isArray(session?.runs)) {
    throw new TypeError('toMeetBudgets takes a session: `expect(await renderProfiler.record(…))`.');
  }
  const { passed, results, warnings } = checkBudgets(session, parseBudgets(budgets), thresholds);
  for (const description of warnings) annotate(description);
  const lines = [
    ...results
      .filter((result) => result.passed === passed)
      .flatMap(({ message, reasons }) => [
        message,
        ...(passed ? [] : reasons.map((reason) => `  ${reason}`)),
      ]),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  const hint = `expect(session).${this.isNot ? 'not.' : ''}toMeetBudgets(budgets)`;
  return {
    name: 'toMeetBudgets',
    pass: passed,
    message: () => [hint, '', ...lines.map((line) => excerpt(line, 2000))].join('\n'),
  };
}
