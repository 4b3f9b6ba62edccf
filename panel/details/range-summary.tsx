import type { ReactNode } from 'react';
import { cached } from '../../src/analysis/cache.ts';
import { commitRenderTime, commitsInOrder, overviewOf } from '../../src/analysis/commits.ts';
import { countOf, formatDuration } from '../../src/analysis/format.ts';
import { interactionLabel, SLOW_MS } from '../../src/analysis/interactions.ts';
import { overlaps, type TimeRange } from '../../src/analysis/range.ts';
import type { Session } from '../../src/session/model.ts';
import { useSession } from '../store/current.ts';
import { useView } from '../store/view.ts';
import { CommitList } from './commit-link.tsx';
import { greatest } from './greatest.ts';
import { Heading, List, SelectLink } from './parts.tsx';
import { Swatch } from './swatch.tsx';

const slowestOf = cached((session: Session, range?: TimeRange) => {
  const inRange = commitsInOrder(session, range);
  const commits = greatest(
    inRange.length,
    (at) => commitRenderTime(session, session.commits[inRange[at]]) ?? 0,
  );
  const interactions = greatest(session.interactions.length, (index) => {
    const { start, duration } = session.interactions[index];
    return overlaps(range, start, start + duration) ? duration : 0;
  });
  return { commits: commits.map((at) => inRange[at]), interactions };
});

/** What stands beside the Timeline while nothing is selected: totals, where to look first, and the colours. */
export function RangeSummary(): ReactNode {
  const session = useSession();
  const range = useView((view) => view.range);
  const { start, end } = range ?? session;
  const { commits, renders, renderTime } = overviewOf(session, range);
  const slowest = slowestOf(session, range);
  return (
    <>
      <Heading time={end - start}>{range ? 'Chosen range' : 'Whole recording'}</Heading>
      {commits > 0 && (
        <p>
          {countOf(renders, 'render')} in {countOf(commits, 'commit')}
          {renderTime !== null && ` took ${formatDuration(renderTime)}`}.
        </p>
      )}
      <List
        title="Slowest interactions"
        items={slowest.interactions}
        line={(index) => [
          <SelectLink key="link" to={{ kind: 'interaction', index }} zoom>
            {interactionLabel(session.interactions[index])}
          </SelectLink>,
          formatDuration(session.interactions[index].duration),
        ]}
      />
      <CommitList title="Slowest commits" commits={slowest.commits} />
      <p className="box-legend muted">
        <span>
          <Swatch colour="mount" />
          Mount
        </span>
        <span>
          <Swatch colour="render" />
          Update
        </span>
        <span>
          <span className="swatch striped" />
          Avoidable
        </span>
        <span>
          <span className="swatch hollow" />
          Reads as 0 ms
        </span>
        <span>
          <span className="swatch flag" />
          Over {SLOW_MS} ms or its budget
        </span>
      </p>
      <p className="muted">
        Click a box to learn more, and double-click to zoom to it. W and S zoom; A and D pan.
      </p>
    </>
  );
}
