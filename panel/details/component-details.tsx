import type { ReactNode } from 'react';
import { componentTotals } from '../../src/analysis/components.ts';
import { formatCount, formatDuration } from '../../src/analysis/format.ts';
import { useSession } from '../store/current.ts';
import { useView } from '../store/view.ts';
import { TypeBadges } from '../ui/badge.tsx';
import { ComponentLink, PlaceLink } from '../ui/component-link.tsx';
import { Facts, Heading } from './parts.tsx';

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
