import type { Session } from '../../session/model.ts';
import { overviewOf } from '../commits.ts';
import type { Finding, FindingOptions } from '../findings/finding.ts';
import { findingsOf } from '../findings/index.ts';
import { profilerSummaries } from '../profilers.ts';
import type { Distribution } from '../statistics.ts';
import { componentsByName, handlersByName, interactionsByName, timingsByName } from '../subjects.ts';
import { ALL, type Budget, type Section } from './schema.ts';

const COUNTS = ['count', 'renders', 'mounts', 'avoidable'];

export function unitOf({ section, metric }: Omit<Budget, 'limit'>): 'count' | 'ms' {
  const countsAsMax = metric === 'max' && ['commits', 'renders', 'findings'].includes(section);
  return countsAsMax || COUNTS.includes(metric) ? 'count' : 'ms';
}

/** The names that a section's budgets may use in a run; undefined where it takes none or has fixed ones. */
export function subjectsIn(session: Session, section: Section): Iterable<string> | undefined {
  if (section === 'components') return componentsByName(session).keys();
  return section === 'profilers' ? session.profilerIds : distributionsIn(session, section)?.keys();
}

function distributionsIn(session: Session, section: Section): ReadonlyMap<string, Distribution> | undefined {
  switch (section) {
    case 'profilers':
      return new Map(profilerSummaries(session).map((summary) => [summary.id, summary]));
    case 'handlers':
      return handlersByName(session);
    case 'interactions':
      return interactionsByName(session);
    case 'timings':
      return timingsByName(session);
    default:
      return undefined;
  }
}

export function findingsOfKind(
  session: Session,
  kind: string | undefined,
  options: FindingOptions,
): Finding[] {
  return findingsOf(session, options).filter((finding) => kind === ALL || finding.kind === kind);
}

/** A budget's figure in one run: 0 for what did not happen, and null for what was not measured. */
export function figureOf(
  session: Session,
  budget: Omit<Budget, 'limit'>,
  options: FindingOptions,
): number | null {
  const { section, subject = '', metric } = budget;
  if (section === 'commits' || section === 'renders') return overviewOf(session)[section];
  if (section === 'findings') {
    const findings = findingsOfKind(session, subject, options);
    if (metric === 'max') return findings.length;
    const figures = findings.map((finding) => (metric === 'time' ? finding.time : finding.renders));
    return figures.includes(null) ? null : figures.reduce<number>((sum, figure) => sum + (figure ?? 0), 0);
  }
  const figures =
    section === 'components'
      ? componentsByName(session).get(subject)
      : distributionsIn(session, section)?.get(subject);
  if (figures) return Reflect.get(figures, metric);
  // With no timers a `<Profiler>` is silent though it renders.
  return section === 'profilers' && session.roots.some(({ times }) => times === 'none') ? null : 0;
}
