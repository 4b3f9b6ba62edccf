import { InputError } from '../../session/input-error.ts';
import { FINDING_KINDS } from '../findings/finding.ts';
import { quoted, suggestion } from '../nearest.ts';

const DISTRIBUTION = ['count', 'total', 'mean', 'p50', 'p95', 'max'] as const;

/** Sections that limit the whole recording, and those that limit things by name, each with its metrics. */
const WHOLE = { commits: ['max'], renders: ['max'] } as const;
const NAMED = {
  components: ['renders', 'mounts', 'avoidable', 'selfTime', 'totalTime', 'maxSelfTime'],
  profilers: DISTRIBUTION,
  /** By `Component.onClick`. */
  handlers: DISTRIBUTION,
  /** By event (`click`), by label (`click on button`), or `*` for all. */
  interactions: DISTRIBUTION,
  timings: DISTRIBUTION,
  /** By kind, or `*` for all. `max` limits how many findings there are. */
  findings: ['max', 'renders', 'time'],
} as const;

export const ALL = '*';

type Limits<Metrics extends readonly string[]> = Partial<Record<Metrics[number], number>>;
export type Section = keyof typeof WHOLE | keyof typeof NAMED;

/** Every number is an upper limit, which may be reached. Where `max` is a metric of counts, a bare number will do. */
export type Budgets = { [Name in keyof typeof WHOLE]?: Limits<(typeof WHOLE)[Name]> | number } & {
  [Name in Exclude<keyof typeof NAMED, 'findings'>]?: Record<string, Limits<(typeof NAMED)[Name]>>;
} & {
  findings?: Partial<
    Record<(typeof FINDING_KINDS)[number] | typeof ALL, Limits<typeof NAMED.findings> | number>
  >;
};

export interface Budget {
  section: Section;
  subject?: string;
  metric: string;
  limit: number;
}

function entriesOf(value: unknown, where: string): [string, unknown][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError(`${where} must be an object.`);
  }
  return Object.entries(value).filter(([, each]) => each !== undefined);
}

function expectKnown(name: string, known: readonly string[], what: string): void {
  if (!known.includes(name))
    throw new InputError(`${quoted(name)} is not ${what}. ${suggestion(name, known)}`);
}

function limitsOf(
  value: unknown,
  metrics: readonly string[],
  where: string,
): Pick<Budget, 'metric' | 'limit'>[] {
  const isShort = typeof value === 'number' && metrics[0] === 'max';
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  const entries = isShort ? [['max', value] as const] : isObject ? entriesOf(value, where) : [];
  if (entries.length === 0) throw new InputError(`${where} needs a limit, such as { "${metrics[0]}": 10 }.`);
  return entries.map(([metric, limit]) => {
    expectKnown(metric, metrics, `a limit for ${where}`);
    if (typeof limit !== 'number' || !Number.isFinite(limit) || limit < 0) {
      throw new InputError(`${metric} of ${where} must be a number, 0 or more, with no quotes or unit.`);
    }
    return { metric, limit };
  });
}

/** One entry for each limit. Anything unknown is refused, since a misspelt budget would always pass. */
export function listBudgets(json: unknown): Budget[] {
  const budgets = entriesOf(json, 'The budgets').flatMap(([name, value]): Budget[] => {
    if (name === '$schema' || name === '$comment') return [];
    expectKnown(name, Object.keys({ ...WHOLE, ...NAMED }), 'a section of budgets');
    const section = name as Section;
    if (section === 'commits' || section === 'renders') {
      return limitsOf(value, WHOLE[section], section).map((limit) => ({ section, ...limit }));
    }
    return entriesOf(value, section).flatMap(([subject, limits]) => {
      if (section === 'findings') expectKnown(subject, [...FINDING_KINDS, ALL], 'a kind of finding');
      const where = `${section}.${quoted(subject)}`;
      return limitsOf(limits, NAMED[section], where).map((limit) => ({ section, subject, ...limit }));
    });
  });
  if (budgets.length === 0) throw new InputError('The budgets hold no limits, so nothing could fail.');
  return budgets;
}

export function parseBudgets(json: unknown): Budgets {
  listBudgets(json);
  return json as Budgets;
}
