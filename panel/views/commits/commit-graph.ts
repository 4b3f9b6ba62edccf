import { commitRenderTime } from '../../../src/analysis/commits.ts';
import { NONE, type Session } from '../../../src/session/model.ts';
import type { BoxRow } from '../../flame/box-row.ts';
import type { ChartContent } from '../../flame/chart.ts';
import { layOut } from '../../flame/layout.ts';
import { placeRenders } from '../../flame/place-renders.ts';

/**
 * One commit's flame graph: siblings side by side, each as wide as its time. Of the ancestors that did not
 * render it keeps those that hold a render directly or hold several branches, so a deep app starts in view.
 */
export function commitGraph(session: Session, index: number): ChartContent {
  const commit = session.commits[index];
  const { rowStart, rowEnd } = commit;
  const { parent, reason } = session.renders;
  const weight = new Int32Array(rowEnd - rowStart);
  for (let row = rowStart; row < rowEnd; row++) {
    if (parent[row] !== NONE) weight[parent[row] - rowStart] += reason[row] === NONE ? 1 : 2;
  }
  const rows: BoxRow[] = [];
  const showsAncestor = (row: number): boolean => weight[row - rowStart] > 1;
  const end = placeRenders(session, commit, { rows, firstLevel: 0, from: 0, byStart: false, showsAncestor });
  const axis = commitRenderTime(session, commit)
    ? { origin: 0 }
    : { caption: 'No time was measured in this commit, so widths count components.' };
  return {
    layout: layOut([{ id: 'commit', title: 'Commit', rows }], []),
    bounds: { start: 0, end },
    ...axis,
  };
}
