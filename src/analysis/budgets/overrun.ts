import { NONE, type Session } from '../../session/model.ts';
import { componentDetail } from '../component-detail.ts';
import { componentTotals } from '../components.ts';
import { type Finding, type FindingOptions, savingOf } from '../findings/finding.ts';
import { findingsOf } from '../findings/index.ts';
import { countOf, formatDuration } from '../format.ts';
import { interactionDetail, interactionSummaries, SPLIT_LABELS } from '../interactions.ts';
import type { LatencySplit } from '../latency.ts';
import { profilerSummaries } from '../profilers.ts';
import { componentsByName } from '../subjects.ts';
import { explainRender } from '../why.ts';
import { findingsOfKind } from './figures.ts';
import { ALL, type Budget } from './schema.ts';

const MOST_REASONS = 3;

/** What lies behind a broken budget, a sentence each, the weightiest first. */
export function explainOverrun(
  session: Session,
  { section, subject = '' }: Budget,
  options: FindingOptions,
): string[] {
  const related = (test: (finding: Finding) => boolean): string[] =>
    findingsOf(session, options).filter(test).slice(0, 1).map(findingLine);
  switch (section) {
    case 'components':
      return [
        ...whyItRendered(session, componentsByName(session).get(subject)?.types ?? [], MOST_REASONS),
        ...related(({ component }) => component === subject),
      ];
    case 'commits':
    case 'renders':
      return componentTotals(session)
        .toSorted((a, b) => b.renders - a.renders)
        .slice(0, MOST_REASONS)
        .flatMap(({ type }) => whyItRendered(session, [type], 1));
    case 'profilers':
      return slowestCall(session, subject);
    case 'handlers':
      return related(
        ({ kind, component, prop }) => kind === 'slow-handler' && `${component}.${prop}` === subject,
      );
    case 'interactions':
      return slowestInteraction(session, subject);
    case 'findings':
      return findingsOfKind(session, subject, options).slice(0, MOST_REASONS).map(findingLine);
    case 'timings':
      return [];
  }
}

function findingLine(finding: Finding): string {
  return `${finding.title}${finding.place ? ` (${finding.place})` : ''}. ${finding.advice} ${savingOf(finding)}.`;
}

function whyItRendered(session: Session, types: number[], most: number): string[] {
  return types
    .flatMap((type) => componentDetail(session, type).reasons)
    .sort((a, b) => b.renders - a.renders)
    .slice(0, most)
    .map(({ row, renders }) => `${countOf(renders, 'render')}: ${explainRender(session, row).sentence}`);
}

function slowestCall(session: Session, id: string): string[] {
  const summary = profilerSummaries(session).find((each) => each.id === id);
  const commit =
    session.commits[summary?.calls.find((call) => call.actualDuration === summary.max)?.commit ?? NONE];
  if (!commit) return [];
  const { reason, self, type } = session.renders;
  const times = new Float64Array(session.types.length);
  let costliest = NONE;
  for (let row = commit.rowStart; row < commit.rowEnd; row++) {
    if (reason[row] === NONE) continue;
    times[type[row]] += self[row] || 0;
    if (costliest === NONE || times[type[row]] > times[type[costliest]]) costliest = row;
  }
  if (costliest === NONE) return [];
  const time = formatDuration(times[type[costliest]]);
  return [
    `In the commit of its slowest render, ${time} went to ${explainRender(session, costliest).sentence}`,
  ];
}

function slowestInteraction(session: Session, subject: string): string[] {
  const [summary] = interactionSummaries(session)
    .filter(({ label, event }) => [label, event, ALL].includes(subject))
    .sort((a, b) => b.max - a.max);
  const index = summary?.indexes.find((each) => session.interactions[each].duration === summary.max);
  if (index === undefined) return [];
  const { label, split } = interactionDetail(session, index);
  const parts = (Object.keys(SPLIT_LABELS) as (keyof LatencySplit)[])
    .filter((part) => split[part])
    .map((part) => `${SPLIT_LABELS[part].toLowerCase()} ${formatDuration(split[part])}`);
  return [`The slowest was ${label}: ${parts.join('; ')}.`];
}
