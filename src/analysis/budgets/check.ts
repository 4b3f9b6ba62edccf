import { InputError } from '../../session/input-error.ts';
import type { Session } from '../../session/model.ts';
import type { Thresholds } from '../findings/finding.ts';
import { formatCount, formatDuration } from '../format.ts';
import { quoted, suggestion } from '../nearest.ts';
import { medianBy } from '../statistics.ts';
import { minifiedNamesWarning, warningsOf } from '../warnings.ts';
import { figureOf, subjectsIn, unitOf } from './figures.ts';
import { explainOverrun } from './overrun.ts';
import { ALL, type Budget, type Budgets, listBudgets, type Section } from './schema.ts';

/** Sums of times carry rounding errors, which must not break a limit that is just reached. */
const TOLERANCE = 1e-9;

const NOUNS: Partial<Record<Section, string>> = {
  components: 'component',
  profilers: '<Profiler> id',
  handlers: 'handler',
  interactions: 'interaction',
  timings: 'timing',
};

export interface BudgetResult extends Budget {
  /** Such as `components.Row.renders`. */
  name: string;
  /** The median run's figure. */
  actual: number;
  unit: 'count' | 'ms';
  passed: boolean;
  message: string;
  /** For a broken budget: why it rendered, or where the time went. */
  reasons: string[];
}

export interface BudgetCheck {
  passed: boolean;
  runs: number;
  results: BudgetResult[];
  warnings: string[];
}

/** Throws an `InputError` for a budget that is malformed, names nothing in the recording, or cannot be judged. */
export function checkBudgets(
  { runs }: { runs: readonly Session[] },
  budgets: Budgets,
  thresholds: Partial<Thresholds> = {},
): BudgetCheck {
  const listed = listBudgets(budgets);
  for (const budget of listed) expectSubject(runs, budget);
  const results = listed.map((budget) => judge(runs, budget, thresholds));
  const warnings = runs.flatMap((session) => warningsOf(session).map(({ message }) => message));
  const isDevelopment = runs.some(({ roots }) => roots.some(({ build }) => build === 'development'));
  if (isDevelopment && results.some(({ unit }) => unit === 'ms')) {
    warnings.unshift(
      "Time budgets were checked on a development build, whose times are longer and less steady. Use React's profiling build for them; counts hold on any build.",
    );
  }
  return {
    passed: results.every(({ passed }) => passed),
    runs: runs.length,
    results,
    warnings: [...new Set(warnings)],
  };
}

function expectSubject(runs: readonly Session[], { section, subject }: Budget): void {
  const noun = NOUNS[section];
  if (!noun || subject === undefined) {
    // A monitor's samples have no tree, and still have findings.
    if (runs.some((run) => run.roots.length > 0 || (section === 'findings' && run.profilerCalls.length > 0)))
      return;
    throw new InputError(`The recording holds no React tree, so its ${section} cannot be checked.`);
  }
  const known = new Set(runs.flatMap((session) => [...(subjectsIn(session, section) ?? [])]));
  if (known.has(subject)) return;
  known.delete(ALL);
  const isByComponent = section === 'components' || section === 'handlers';
  const hint =
    (isByComponent && minifiedNamesWarning(runs[0])) ||
    suggestion(subject, known, `It has no ${noun}s at all.`);
  throw new InputError(`The recording has no ${noun} ${quoted(subject)}. ${hint}`);
}

function judge(runs: readonly Session[], budget: Budget, thresholds: Partial<Thresholds>): BudgetResult {
  const { section, subject, metric, limit } = budget;
  const name = [section, subject, metric].filter((part) => part !== undefined).join('.');
  const figures = runs.flatMap((session) => {
    const figure = figureOf(session, budget, thresholds);
    return figure === null ? [] : [{ session, figure }];
  });
  if (figures.length === 0) {
    throw new InputError(
      `${quoted(name)} cannot be checked: this recording has no times for it. Record React's profiling build.`,
    );
  }
  const { session, figure: actual } = medianBy(figures, ({ figure }) => figure);
  const unit = unitOf(budget);
  const passed = actual <= limit + TOLERANCE;
  const format = unit === 'ms' ? formatDuration : formatCount;
  const verdict = passed ? 'within' : `${format(actual - limit)} over`;
  return {
    ...budget,
    name,
    actual,
    unit,
    passed,
    message: `${describeFigure(budget, format(actual))}, ${verdict} the budget of ${format(limit)}`,
    reasons: passed ? [] : explainOverrun(session, budget, thresholds),
  };
}

function describeFigure({ section, subject, metric }: Budget, figure: string): string {
  if (subject === undefined) return `${section} ${figure}`;
  if (section !== 'findings') return `${subject === ALL ? `All ${section}` : subject}: ${metric} ${figure}`;
  return `${subject === ALL ? 'All' : subject} findings: ${metric === 'max' ? 'count' : metric} ${figure}`;
}
