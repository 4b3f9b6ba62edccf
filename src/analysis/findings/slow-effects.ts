import { NONE } from '../../session/model.ts';
import { countOf, formatDuration } from '../format.ts';
import { entryOf } from '../groups.ts';
import type { Steps } from '../slices.ts';
import type { Finding, Thresholds } from './finding.ts';
import { parties, type Scan } from './scan.ts';

/**
 * Commits whose effects block the page as a slow handler does. Effects are timed by commit, so they are laid at
 * the outermost component that rendered.
 */
export function* slowEffects(scan: Scan, { slowHandlerMs }: Thresholds): Steps<Finding[]> {
  const { session } = scan;
  const slowByType = new Map<number, { commit: number; row: number; time: number }[]>();
  yield* scan.eachCommit((commit) => {
    const { layoutEffects = 0, passiveEffects = 0, rowStart, rowEnd } = session.commits[commit];
    const time = layoutEffects + passiveEffects;
    if (time <= slowHandlerMs) return;
    const { reason, type } = session.renders;
    const row = rowStart + reason.subarray(rowStart, rowEnd).findIndex((why) => why !== NONE);
    if (row >= rowStart) entryOf(slowByType, type[row], () => []).push({ commit, row, time });
  });

  return [...slowByType].map(([type, slow]) => {
    const who = parties(session, { type, change: 'component' });
    const worst = slow.reduce((a, b) => (b.time > a.time ? b : a));
    const { renderCount, layoutEffects = 0 } = session.commits[worst.commit];
    const isLayout = layoutEffects > worst.time / 2;
    const others = renderCount > 1 ? ` and ${countOf(renderCount - 1, 'other component')}` : '';
    const often =
      slow.length > 1 ? `, and over ${formatDuration(slowHandlerMs)} in ${slow.length} commits` : '';
    const suspect = scan.suspect(worst.row);
    for (const { commit } of slow) scan.noteCommit(suspect, commit);
    suspect.time = slow.reduce((sum, { time }) => sum + time, 0);
    return {
      id: `slow-render:effects:${who.component}`,
      kind: 'slow-render',
      title: `Effects took ${formatDuration(worst.time)} after ${who.component}${others} rendered${often}`,
      advice: isLayout
        ? 'Most of it is in layout effects or lifecycle methods, which hold up the paint. Keep there only what must measure or change the DOM first, and move the rest to a later task.'
        : 'Most of it is in `useEffect`, which blocks input while it runs. Narrow its dependencies, or split the work over several tasks.',
      ...who,
      ...scan.report(suspect),
    };
  });
}
