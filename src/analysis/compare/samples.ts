import type { Session } from '../../session/model.ts';
import { entryOf } from '../groups.ts';
import type { RowKind } from './comparison.ts';
import type { Side } from './series.ts';

/** Fewer visits than this say too little of how visits differ. */
const LEAST_SOURCES = 4;
/** Where the samples came from too few visits, stretches of them stand in. */
const STRETCHES = 10;

type Tags = Record<string, string> | undefined;

interface Sample {
  source: number;
  duration: number;
  weight: number;
}

/** The recording is a monitor's: it has Profiler calls or timings, and no React tree. */
export function isSampled({ roots, profilerCalls, timings }: Session): boolean {
  return (
    roots.length === 0 && (profilerCalls.length > 0 || timings.some(({ weight }) => weight !== undefined))
  );
}

/** Each tag that the samples carry, with its values. */
export function tagValues(session: Session): Map<string, string[]> {
  const values = new Map<string, Set<string>>();
  for (const records of [session.profilerCalls, session.timings]) {
    for (const { tags } of records) {
      for (const tag in tags) entryOf(values, tag, () => new Set()).add(tags[tag]);
    }
  }
  return new Map([...values].map(([tag, each]) => [tag, [...each].sort()]));
}

/** Samples of one visit are alike, so a visit is one run: its count is their weight, and its time their mean. */
export function sampledSide(session: Session, wanted: (tags: Tags) => boolean = () => true): Side {
  const groups = new Map<string, { kind: RowKind; name: string; samples: Sample[] }>();
  const add = (kind: RowKind, name: string, sample: Sample): void => {
    if (sample.weight > 0)
      entryOf(groups, `${kind} ${name}`, () => ({ kind, name, samples: [] })).samples.push(sample);
  };
  for (const { id, source, actualDuration, weight = 1, tags } of session.profilerCalls) {
    if (wanted(tags)) add('profiler', id, { source, duration: actualDuration, weight });
  }
  for (const { name, kind, source, duration, weight = 1, tags } of session.timings) {
    if (kind === 'measure' && wanted(tags)) add('timing', name, { source, duration, weight });
  }

  const side: Side = new Map();
  for (const [key, { kind, name, samples }] of groups) {
    const bySource = new Set(samples.map(({ source }) => source)).size >= LEAST_SOURCES;
    const clusters = new Map<number, { weight: number; total: number }>();
    for (const [index, { source, duration, weight }] of samples.entries()) {
      const id = bySource ? source : Math.floor((index * STRETCHES) / samples.length);
      const cluster = entryOf(clusters, id, () => ({ weight: 0, total: 0 }));
      cluster.weight += weight;
      cluster.total += duration * weight;
    }
    side.set(key, {
      kind,
      name,
      unit: kind === 'profiler' ? 'render' : 'measure',
      counts: [...clusters.values()].map(({ weight }) => weight),
      times: [...clusters.values()].map(({ weight, total }) => total / weight),
    });
  }
  return side;
}
