import type { SessionHeader } from '../../session/file.ts';
import { InputError } from '../../session/input-error.ts';
import type { Session } from '../../session/model.ts';
import { analysisSteps, findingsOf } from '../findings/index.ts';
import { entryOf } from '../groups.ts';
import { quoted, suggestion } from '../nearest.ts';
import { runInSlices, type Steps } from '../slices.ts';
import {
  type ComparedFinding,
  type CompareOptions,
  type Comparison,
  DEFAULT_LEAST_EFFECT,
} from './comparison.ts';
import type { Design } from './judge-time.ts';
import { compareSides } from './rows.ts';
import { isSampled, sampledSide, tagValues } from './samples.ts';
import { type Side, sideOf } from './series.ts';

export { tagValues };

/** With fewer, only a very large change passes the test. */
const ADVISED_RUNS = 5;

interface Runs {
  runs: readonly Session[];
  header?: SessionHeader;
}

export function compareRecordings(base: Runs, head: Runs, options: CompareOptions = {}): Comparison {
  const sampled = isSampled(base.runs[0]);
  if (sampled !== isSampled(head.runs[0])) {
    throw new InputError(
      "A monitor's samples can be compared only with other samples, not with a recording.",
    );
  }
  const interleaved =
    base.header?.interleaved !== undefined && base.header.interleaved === head.header?.interleaved;
  const pairs = Math.min(base.runs.length, head.runs.length);
  const paired = !sampled && pairs > 1 && (options.paired ?? interleaved);
  // A recording that was cut short may have one run with no partner.
  const sides = [base, head].map(({ runs }) =>
    sampled ? sampledSide(runs[0]) : sideOf(paired ? runs.slice(0, pairs) : runs),
  );
  const kind = sampled ? 'sampled' : paired ? 'paired' : 'independent';
  const comparison = compare(sides[0], sides[1], designOf(kind, [...base.runs, ...head.runs], options));
  comparison.findings = { appeared: onlyIn(head, base, options), gone: onlyIn(base, head, options) };
  comparison.notes.push(...recordingNotes(base, head));
  return comparison;
}

/** The same without holding up the thread: each run's analyses are made, and so cached, a slice at a time. */
export function compareInSlices(
  base: Runs,
  head: Runs,
  options: CompareOptions = {},
  signal?: AbortSignal,
): Promise<Comparison> {
  function* steps(): Steps<Comparison> {
    for (const session of [...base.runs, ...head.runs]) yield* analysisSteps(session, options);
    yield;
    return compareRecordings(base, head, options);
  }
  return runInSlices(steps(), signal);
}

/** The samples with one value of a monitor's tag against those with another. */
export function compareTagValues(
  { runs }: Runs,
  tag: string,
  a: string,
  b: string,
  options: CompareOptions = {},
): Comparison {
  const tags = tagValues(runs[0]);
  const values = tags.get(tag);
  if (!values) {
    throw new InputError(
      `The recording has no tag ${quoted(tag)}. ${suggestion(tag, tags.keys(), "Only a monitor's samples carry tags.")}`,
    );
  }
  const [base, head] = [a, b].map((value) => {
    if (values.includes(value)) return sampledSide(runs[0], (each) => each?.[tag] === value);
    throw new InputError(
      `No sample has ${quoted(tag)} set to ${quoted(value)}. ${suggestion(value, values)}`,
    );
  });
  return compare(base, head, designOf('sampled', runs, options));
}

/** Two measures of one recording against each other. Each run holds both, so the runs are pairs. */
export function compareTimingNames(
  { runs }: Runs,
  a: string,
  b: string,
  options: CompareOptions = {},
): Comparison {
  const sampled = isSampled(runs[0]);
  const timings = [...(sampled ? sampledSide(runs[0]) : sideOf(runs)).values()].filter(
    ({ kind }) => kind === 'timing',
  );
  const [base, head] = [a, b].map((name): Side => {
    const series = timings.find((each) => each.name === name);
    if (series) return new Map([['', { ...series, name: `${a} → ${b}` }]]);
    const nearest = suggestion(
      name,
      timings.map((each) => each.name),
      'It has no measures at all.',
    );
    throw new InputError(`The recording has no measure ${quoted(name)}. ${nearest}`);
  });
  return compare(base, head, designOf(sampled ? 'sampled' : 'paired', runs, options));
}

function designOf(
  kind: Design['kind'],
  runs: readonly Session[],
  { leastEffect = DEFAULT_LEAST_EFFECT }: CompareOptions,
): Design {
  const clockStep = runs
    .flatMap(({ sources }) => sources)
    .reduce((step, source) => Math.max(step, source.clockStep ?? 0), 0);
  return { kind, leastEffect, clockStep };
}

function compare(base: Side, head: Side, design: Design): Comparison {
  const rows = compareSides(base, head, design);
  const runsOf = (side: Side): number =>
    [...side.values()].reduce((most, { counts }) => Math.max(most, counts.length), 0);
  const runs = { base: runsOf(base), head: runsOf(head) };
  return {
    runs,
    paired: design.kind === 'paired' && runs.base > 1,
    regressed: rows.some(({ verdict }) => verdict === 'worse'),
    rows,
    findings: { appeared: [], gone: [] },
    notes: designNotes(design, Math.min(runs.base, runs.head)),
  };
}

function designNotes({ kind }: Design, runs: number): string[] {
  if (kind === 'sampled')
    return [
      'Times are weighted means of one render or measure. Counts follow the traffic and get no verdict.',
    ];
  if (runs < 2)
    return [
      'With one run on a side, times are shown and get no verdict. Record each side with --runs 20 for one.',
    ];
  return [
    ...(runs < ADVISED_RUNS
      ? [`With ${runs} runs a side, only a very large change of time can be told from noise.`]
      : []),
    ...(kind === 'independent'
      ? [
          'The sides were recorded apart, so a change in the machine between them looks like a difference. Interleaved runs rule that out.',
        ]
      : []),
  ];
}

function recordingNotes(base: Runs, head: Runs): string[] {
  const builds = [base, head].map(({ runs }) =>
    [...new Set(runs[0].roots.map(({ build }) => build))].sort().join(' and '),
  );
  const isCut = [base, head].some(({ runs }) =>
    runs.some(({ notices }) => notices.some(({ kind }) => kind !== 'note')),
  );
  return [
    ...(builds[0] && builds[1] && builds[0] !== builds[1]
      ? [
          `The builds of React differ (${builds.join(' against ')}), so their times cannot be compared fairly.`,
        ]
      : []),
    ...(isCut
      ? ['Part of a recording was dropped or cut short, so counts may be too low. Its report says what.']
      : []),
  ];
}

/** Findings in most runs of one side and in none of the other, so that one near its threshold does not flicker. */
function onlyIn(side: Runs, other: Runs, options: CompareOptions): ComparedFinding[] {
  const elsewhere = new Set(
    other.runs.flatMap((session) => findingsOf(session, options).map(({ id }) => id)),
  );
  const found = new Map<string, ComparedFinding[]>();
  for (const session of side.runs) {
    for (const { type, ownerType, row, commits, ...finding } of findingsOf(session, options)) {
      if (!elsewhere.has(finding.id)) entryOf(found, finding.id, () => []).push(finding);
    }
  }
  return [...found.values()].filter((each) => each.length > side.runs.length / 2).map(([first]) => first);
}
