import { InputError } from '../../session/input-error.ts';
import type { Session } from '../../session/model.ts';
import { FINDING_KINDS } from '../findings/finding.ts';
import { medianRun } from '../report.ts';
import { componentsByName, timingsByName } from '../subjects.ts';
import { figureOf, subjectsIn, unitOf } from './figures.ts';
import type { Budget, Budgets, Section } from './schema.ts';

const MOST_SUBJECTS = 20;
/** Counts are steady and get little room; times vary from machine to machine and get much. */
const COUNT_ROOM = 1.1;
const TIME_ROOM = 2;
const LEAST_TIME_MS = 5;
/** Whether the other kinds appear depends on the machine's speed. */
const STEADY_KINDS = FINDING_KINDS.filter((kind) => /unstable|remount/.test(kind));

/** Budgets that the recording meets, as a start. A development build gets no limits on React's times. */
export function initBudgets({ runs }: { runs: readonly Session[] }): Budgets {
  const session = runs[medianRun(runs)];
  const limitOf = (budget: Omit<Budget, 'limit'>): number | undefined => {
    const figures = runs.flatMap((run) => figureOf(run, budget, {}) ?? []);
    if (figures.length === 0) return undefined;
    const most = Math.max(...figures);
    return unitOf(budget) === 'ms'
      ? Math.max(LEAST_TIME_MS, Math.ceil(most * TIME_ROOM))
      : Math.max(Math.ceil(most), Math.floor(most * COUNT_ROOM));
  };
  const limitsFor = (
    section: Section,
    metric: string,
    names = subjectsIn(session, section) ?? [],
  ): Budgets => {
    const entries = [...names].slice(0, MOST_SUBJECTS).flatMap((subject) => {
      const limit = limitOf({ section, subject, metric });
      return limit === undefined ? [] : [[subject, { [metric]: limit }]];
    });
    return entries.length > 0 ? { [section]: Object.fromEntries(entries) } : {};
  };

  const hasTree = session.roots.length > 0 && session.types.length > 0;
  const timed = !session.roots.some(({ build }) => build === 'development');
  const busiest = [...componentsByName(session)]
    .sort(([, a], [, b]) => b.renders - a.renders)
    .map(([name]) => name);
  const measures = [...timingsByName(session).values()]
    .filter(({ kind }) => kind === 'measure')
    .map(({ name }) => name);
  const budgets: Budgets = {
    ...(hasTree && { commits: { max: limitOf({ section: 'commits', metric: 'max' }) } }),
    ...limitsFor('components', 'renders', busiest),
    ...limitsFor('profilers', timed ? 'p95' : 'count'),
    ...(timed && { ...limitsFor('handlers', 'max'), ...limitsFor('timings', 'p95', measures) }),
    ...(hasTree && limitsFor('findings', 'max', STEADY_KINDS)),
  };
  if (Object.keys(budgets).length === 0)
    throw new InputError('The recording holds nothing to set a budget on.');
  return budgets;
}
