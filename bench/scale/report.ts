import { median, quantile } from 'simple-statistics';
import { formatCount } from '../../src/analysis/format.ts';
import { printTable } from '../support/table.ts';
import type { Sample } from './sample.ts';
import { ZOOM, ZOOM_SEARCHING } from './steps.ts';
import type { Shape } from './synthetic-session.ts';
import type { Task } from './trace.ts';

export interface Case {
  shape: Shape;
  megabytes: number;
  samples: Sample[];
}

type Clock = 'wall' | 'cpu';
type Figure = (sample: Sample, clock: Clock) => number;

const tasksOf = ({ tasks }: Sample, step: string): Task[] => tasks.get(step) ?? [];
const middle = ({ samples }: Case, figure: Figure, clock: Clock = 'wall'): number =>
  median(samples.map((sample) => figure(sample, clock)));
const titleOf = ({ shape }: Case): string =>
  `${formatCount(shape.commits)} × ${formatCount(shape.rendersPerCommit)}`;

function drawing(step: string): Figure {
  return (sample, clock) => {
    const frames = tasksOf(sample, step).filter(({ drew }) => drew);
    return quantile(
      frames.map((task) => task[clock]),
      0.95,
    );
  };
}

function longest(step: string): Figure {
  return (sample, clock) => tasksOf(sample, step).reduce((most, task) => Math.max(most, task[clock]), 0);
}

const allWork: Figure = ({ tasks }) => [...tasks.values()].flat().reduce((sum, { cpu }) => sum + cpu, 0);
const opening: Figure = ({ openMs }) => openMs;
const heapGrowth: Figure = ({ heap, emptyHeap }) => heap - emptyHeap;

function judged(value: number, limit: number, digits: number): string {
  return `${value.toFixed(digits)}${value > limit ? ' MISSED' : ''}`;
}

/** Each pair is a tenth of a size and then the size itself. */
export function printResults(pairs: [Case, Case][]): void {
  const cases = pairs.flat();
  const plain = (name: string, limit: number, figure: Figure): string[] => [
    name,
    String(limit),
    ...cases.map((each) => judged(middle(each, figure), limit, 0)),
  ];
  const timed = (name: string, limit: number, figure: Figure, digits = 0): string[] => [
    name,
    String(limit),
    ...cases.map(
      (each) =>
        `${judged(middle(each, figure), limit, digits)} (${middle(each, figure, 'cpu').toFixed(digits)})`,
    ),
  ];
  const steps = [...cases[0].samples[0].tasks.keys()];
  printTable([
    ['Commits × renders in each', 'Limit', ...cases.map(titleOf)],
    ['File, MB', '', ...cases.map(({ megabytes }) => megabytes.toFixed(1))],
    plain('Until the Timeline is drawn, ms', 3000, opening),
    ...[ZOOM, ZOOM_SEARCHING].map((step) => timed(`${step}: frame at p95, ms`, 16, drawing(step), 1)),
    ...steps.map((step) => timed(`${step}: longest task, ms`, 100, longest(step))),
    plain('Heap after using every view, MB', 300, ({ heap }) => heap),
    plain('Most heap after any step, with garbage, MB', 300, ({ peakHeap }) => peakHeap),
  ]);
  const growth = (name: string, figure: Figure): string[] => [
    name,
    '12',
    ...pairs.map(([tenth, whole]) => judged(middle(whole, figure) / middle(tenth, figure), 12, 1)),
  ];
  printTable([
    ['Ten times the data multiplies', 'Limit', ...pairs.map(([, whole]) => titleOf(whole))],
    growth('Time to open', opening),
    growth('CPU time of all steps', allWork),
    growth('Heap above the empty panel’s', heapGrowth),
  ]);
}
