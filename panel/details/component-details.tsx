import type { ReactNode } from 'react';
import { cached } from '../../src/analysis/cache.ts';
import { commitEnd, commitStart } from '../../src/analysis/commits.ts';
import { componentTotals } from '../../src/analysis/components.ts';
import { formatCount, formatDuration } from '../../src/analysis/format.ts';
import { overlaps, type TimeRange } from '../../src/analysis/range.ts';
import type { Session } from '../../src/session/model.ts';
import { useSession } from '../store/current.ts';
import { useView } from '../store/view.ts';
import { TypeBadges } from '../ui/badge.tsx';
import { ComponentLink, PlaceLink } from '../ui/component-link.tsx';
import { greatest } from './greatest.ts';
import { commitName } from './labels.ts';
import { Facts, Heading, List, SelectLink } from './parts.tsx';
import { renderedRows } from './rendered-rows.ts';

/** With no time to tell renders apart, these are the first few. */
const slowestRenders = cached(({ renders, commits }: Session, type: number, range?: TimeRange): number[] => {
  const rows = renderedRows(renders, 'type', type);
  return greatest(rows.length, (at) => {
    const commit = commits[renders.commit[rows[at]]];
    const inRange = overlaps(range, commitStart(commit), commitEnd(commit));
    return inRange ? renders.self[rows[at]] || Number.MIN_VALUE : 0;
  }).map((at) => rows[at]);
});

export function ComponentDetails({ index }: { index: number }): ReactNode {
  const session = useSession();
  const range = useView((view) => view.range);
  const totals = componentTotals(session, range).find(({ type }) => type === index);
  return (
    <>
      <Heading>
        <ComponentLink type={index} />
      </Heading>
      <div className="tags">
        <TypeBadges type={session.types[index]} />
        <PlaceLink type={index} />
      </div>
      <p>
        {totals?.renders ? 'Its renders are underlined in the chart.' : 'It did not render in this range.'}
      </p>
      <List
        title="Slowest renders, by self time"
        items={slowestRenders(session, index, range)}
        line={(row) => [
          <SelectLink key="link" to={{ kind: 'render', index: row }}>
            In {commitName(session.renders.commit[row])}
          </SelectLink>,
          formatDuration(session.renders.self[row]),
        ]}
      />
      {totals && (
        <Facts
          facts={{
            Renders: formatCount(totals.renders),
            Mounts: formatCount(totals.mounts),
            Avoidable: formatCount(totals.avoidable),
            'Self time': formatDuration(totals.selfTime),
            'Total time': formatDuration(totals.totalTime),
          }}
        />
      )}
    </>
  );
}
