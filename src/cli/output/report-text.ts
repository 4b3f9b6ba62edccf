import { FINDING_LABELS, savingOf } from '../../analysis/findings/finding.ts';
import { countOf, formatCount, formatDuration, listOf } from '../../analysis/format.ts';
import { SPLIT_LABELS } from '../../analysis/interactions.ts';
import type { Report } from '../../analysis/report.ts';
import type { Colours } from '../text/colours.ts';
import { paragraphs, warningLines, wrapped } from '../text/paragraphs.ts';
import { plainText } from '../text/plain-text.ts';
import { type Column, table } from '../text/table.ts';

type Row<Key extends keyof Report> = Report[Key] extends (infer Item)[] ? Item : never;

function count<Key extends string>(title: string, key: Key): Column<Record<Key, number>> {
  return { title, figure: true, cell: (row) => formatCount(row[key]) };
}

function time<Key extends string>(title: string, key: Key): Column<Record<Key, number | null>> {
  return { title, figure: true, cell: (row) => formatDuration(row[key]) };
}

function causesText({ causes }: Row<'components'>): string {
  return Object.entries(causes)
    .sort((a, b) => b[1] - a[1])
    .map(([cause, renders]) => `${cause} ${formatCount(renders)}`)
    .join(', ');
}

const SPREAD = [count('Count', 'count'), time('Mean', 'mean'), time('p95', 'p95'), time('Max', 'max')];

const COMPONENTS: Column<Row<'components'>>[] = [
  { title: 'Component', cell: ({ name }) => name },
  count('Renders', 'renders'),
  count('Avoidable', 'avoidable'),
  time('Self time', 'selfTime'),
  { title: 'Causes', cell: causesText },
];

const PROFILERS: Column<Row<'profilers'>>[] = [
  {
    title: 'Profiler',
    cell: ({ id, depth, estimated }) =>
      `${'  '.repeat(Math.min(depth, 8))}${id}${estimated ? ' (estimate)' : ''}`,
  },
  ...SPREAD,
  time('Saved by memo', 'savedTime'),
];

const HANDLERS: Column<Row<'handlers'>>[] = [
  { title: 'Handler', cell: ({ component, prop }) => `${component} ${prop}` },
  count('Count', 'count'),
  time('Total', 'totalTime'),
  time('Max', 'maxTime'),
];

const TIMINGS: Column<Row<'timingSummaries'>>[] = [
  { title: 'Timing', cell: ({ name, origin }) => (origin === 'css' ? `${name} (@profile)` : name) },
  ...SPREAD,
];

/** Where most of an interaction's time went. */
function largestPart({ split }: Row<'interactions'>): string {
  const parts = Object.keys(SPLIT_LABELS) as (keyof typeof SPLIT_LABELS)[];
  const [part] = parts.sort((a, b) => (split[b] ?? 0) - (split[a] ?? 0));
  return `${SPLIT_LABELS[part]} ${formatDuration(split[part])}`;
}

const INTERACTIONS: Column<Row<'interactions'>>[] = [
  { title: 'Slow interaction', cell: ({ label }) => label },
  time('Latency', 'duration'),
  count('Renders', 'renders'),
  { title: 'Largest part', cell: largestPart },
];

function heading(report: Report, { bold, dim }: Colours): string {
  const builds = report.roots.flatMap(({ reactVersion, build }) => {
    const known = [reactVersion, build === 'unknown' ? '' : `${build} build`].filter(Boolean);
    return known.length > 0 ? `React ${known.join(', ')}` : [];
  });
  const context = [
    listOf(report.urls.filter(Boolean), 3),
    listOf([...new Set(builds)]),
    report.runs > 1 ? `run ${report.run + 1} of ${report.runs}` : '',
  ];
  const rendering = report.renderTime === null ? '' : `, ${formatDuration(report.renderTime)} rendering`;
  const totals = `${countOf(report.commits, 'commit')}, ${countOf(report.renders, 'render')}${rendering}`;
  const lines = [
    report.roots.length > 0 ? bold(totals) : '',
    dim(plainText(context.filter(Boolean).join(' · '))),
  ];
  return lines.filter(Boolean).join('\n');
}

function findingText(finding: Row<'findings'>, index: number, { bold, dim }: Colours): string {
  const facts = [FINDING_LABELS[finding.kind], savingOf(finding), finding.place].filter(Boolean).join(' · ');
  return [
    `${index + 1}. ${bold(plainText(finding.title))}`,
    dim(`   ${plainText(facts)}`),
    wrapped(finding.advice, '   '),
  ].join('\n');
}

function findingsText({ findings }: Report, most: number, colours: Colours): string {
  if (findings.length === 0) return colours.green('No findings.');
  const shown = findings.slice(0, most).map((finding, index) => findingText(finding, index, colours));
  const rest =
    findings.length > most ? [colours.dim(`and ${findings.length - most} more; --top shows them`)] : [];
  return [colours.bold('Findings, costliest first'), ...shown, ...rest].join('\n');
}

/** What the figures of a `@profile` rule would hide: that they are not one element's, and its own budget. */
function cssNotes({ timings }: Report, { name, origin }: Row<'timingSummaries'>): string[] {
  if (origin !== 'css') return [];
  const entries = timings.filter((timing) => timing.source === 'css' && timing.name === name);
  const shared = entries.reduce((most, { css }) => Math.max(most, css?.shared ?? 1), 1);
  const overruns = entries.filter(({ css, duration }) => duration > (css?.budget ?? Infinity));
  const notes = [
    shared > 1 && `each time is that of a whole frame, shared by up to ${formatCount(shared)} elements`,
    overruns.length > 0 &&
      `${formatCount(overruns.length)} of ${formatCount(entries.length)} went over its budget of ${formatDuration(overruns[0].css?.budget ?? null)}`,
  ].filter(Boolean);
  return notes.length > 0 ? [wrapped(`${name}: ${notes.join('; ')}.`, '')] : [];
}

/** The summary for a person, with at most `most` rows in each table. */
export function reportText(report: Report, most: number, colours: Colours): string {
  const measures = report.timingSummaries.filter(
    ({ kind, origin }) => kind === 'measure' && origin !== 'react',
  );
  const slow = report.interactions.filter(({ slow }) => slow).sort((a, b) => b.duration - a.duration);
  return paragraphs(
    heading(report, colours),
    findingsText(report, most, colours),
    table(report.components, COMPONENTS, most, colours),
    table(report.profilers, PROFILERS, most, colours),
    table(slow, INTERACTIONS, most, colours),
    table(report.handlers, HANDLERS, most, colours),
    table(measures, TIMINGS, most, colours),
    measures
      .slice(0, most)
      .flatMap((measure) => cssNotes(report, measure))
      .join('\n'),
    warningLines(report.warnings, colours),
  );
}
