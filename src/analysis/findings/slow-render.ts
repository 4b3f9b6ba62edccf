import { type ComponentType, NONE } from '../../session/model.ts';
import { countOf, formatDuration } from '../format.ts';
import { entryOf } from '../groups.ts';
import type { Steps } from '../slices.ts';
import { sentences } from './advice.ts';
import type { Finding, Thresholds } from './finding.ts';
import { parties, type Scan, type Suspect } from './scan.ts';
import { reasonsWhere } from './traits.ts';

/** Many cheap mounts are how a screen appears, so their sum has this many times the threshold. */
const BULK_MOUNT_ALLOWANCE = 3;
/** A render this many times its like is out of the ordinary, and with this many beside it, a pause. */
const OUTLIER_RATIO = 20;
const MANY_ALIKE = 5;
const MOSTLY = 0.6;

interface SlowSuspect extends Suspect {
  /** In its slowest commit: the type's self time, and its renders. */
  worst: number;
  worstRenders: number;
}

/** A type whose renders in one commit take longer than the threshold, of those that no other finding would save. */
export function* slowRenders(scan: Scan, { slowRenderMs }: Thresholds): Steps<Finding[]> {
  const { session } = scan;
  const { reason, type, self } = session.renders;
  const mounts = reasonsWhere(session, ({ causes }) => causes.includes('mount'));
  const suspects = new Map<number, SlowSuspect>();
  const timeOfType = new Float64Array(session.types.length);
  const rendersOfType = new Int32Array(session.types.length);

  function findSlowTypes(commit: number): void {
    const { rowStart, rowEnd } = session.commits[commit];
    const sums = new Map<number, { time: number; weighed: number; renders: number; row: number }>();
    for (let row = rowStart; row < rowEnd; row++) {
      if (reason[row] === NONE || scan.isTaken(row) || Number.isNaN(self[row])) continue;
      const sum = entryOf(sums, type[row], () => ({ time: 0, weighed: 0, renders: 0, row }));
      sum.time += self[row];
      sum.weighed += mounts[reason[row]] ? self[row] / BULK_MOUNT_ALLOWANCE : self[row];
      sum.renders++;
      if (self[row] > self[sum.row]) sum.row = row;
    }
    for (const [id, { time, weighed, renders, row }] of sums) {
      if (weighed <= slowRenderMs && self[row] <= slowRenderMs) continue;
      const suspect = entryOf(suspects, id, () =>
        Object.assign(scan.suspect(row), { worst: 0, worstRenders: 0 }),
      );
      scan.noteCommit(suspect, commit);
      suspect.time = (suspect.time ?? 0) + time;
      if (time > suspect.worst) Object.assign(suspect, { worst: time, worstRenders: renders, row });
    }
  }

  yield* scan.eachCommit((commit) => {
    const { rowStart, rowEnd } = session.commits[commit];
    let time = 0;
    for (let row = rowStart; row < rowEnd; row++) {
      if (reason[row] === NONE || Number.isNaN(self[row])) continue;
      time += self[row];
      timeOfType[type[row]] += self[row];
      rendersOfType[type[row]]++;
    }
    if (time > slowRenderMs) findSlowTypes(commit);
  });

  /** Garbage collection stops whichever component happens to be rendering. */
  function mayBePause(id: number, { row, time }: SlowSuspect): boolean {
    const others = rendersOfType[id] - 1;
    const usual = (timeOfType[id] - self[row]) / others;
    return others >= 3 && self[row] > OUTLIER_RATIO * usual && self[row] > MOSTLY * (time ?? 0);
  }

  return [...suspects].flatMap(([id, suspect]): Finding | [] => {
    const isOutlier = mayBePause(id, suspect);
    const isAlone = suspect.commits.length === 1 && suspect.worst - self[suspect.row] <= slowRenderMs;
    if (isOutlier && isAlone && suspect.worstRenders > MANY_ALIKE) return [];
    const who = parties(session, { type: id, change: 'component' });
    const { worst, worstRenders, commits, row } = suspect;
    const isBulk = self[row] <= slowRenderMs || self[row] < worst / 2;
    const subject =
      worstRenders > 1
        ? `${countOf(worstRenders, 'render')} of ${who.component} took`
        : `${who.component} took`;
    const often =
      commits.length > 1 ? `, and over ${formatDuration(slowRenderMs)} in ${commits.length} commits` : '';
    const isMount = commits.length === 1 && mounts[reason[row]] === 1;
    return {
      id: `slow-render:${who.component}`,
      kind: 'slow-render',
      title: `${subject} ${formatDuration(worst)} ${isMount ? 'to mount' : 'in one commit'}${often}`,
      advice: sentences(
        (isBulk ? bulkAdvice : singleAdvice)(isMount, session.types[id]),
        isOutlier && (!isMount || worstRenders > 1) && PAUSE_WARNING,
      ),
      ...who,
      ...scan.report(suspect),
    };
  });
}

const PAUSE_WARNING =
  'Its other renders were far quicker, so record again first: this one may have met a garbage collection.';

function bulkAdvice(isMount: boolean, { compiled, memo }: ComponentType): string {
  const skip = isMount || compiled || memo ? '' : 'memoise those that need not change, or ';
  return `The time is spread over many renders. Render fewer at a time (${skip}virtualise or page a list), or make the update a transition so that it does not block input.`;
}

function singleAdvice(isMount: boolean, { compiled, kind }: ComponentType): string {
  const own = 'The time is its own, without the components below.';
  if (isMount)
    return `${own} Do less at first: move set-up out of the render, or mount it later or in a transition.`;
  const cache =
    compiled || kind === 'class'
      ? 'Do less work in it'
      : 'Do less work in it, keep results whose inputs are unchanged with `useMemo`';
  return `${own} ${cache}, or make the update a transition so that it does not hold up input.`;
}
