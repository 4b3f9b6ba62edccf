import type { ReactNode } from 'react';
import { formatCount, formatDuration } from '../../../src/analysis/format.ts';
import { useOrigin } from '../../recordings/library.ts';
import { useSession } from '../../store/current.ts';
import { useSettings } from '../../store/settings.ts';
import { useView } from '../../store/view.ts';
import { Badge } from '../../ui/badge.tsx';
import { EmptyRange } from '../../ui/empty-range.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { ShortList } from '../../ui/short-list.tsx';
import { FindingCard } from './finding-card.tsx';
import { useFindings } from './findings-store.ts';
import './findings.css';

const LACKS = {
  'react-devtools':
    'A React DevTools export has no handlers, and does not say how a prop or a context changed.',
  monitor: 'The monitor’s samples have no components and no handlers.',
};

export function FindingsCount(): ReactNode {
  const count = useFindings(({ findings }) => findings?.length);
  if (!count) return null;
  return (
    <>
      {' '}
      <Badge tone="warning">{formatCount(count)}</Badge>
    </>
  );
}

function NoFindings(): ReactNode {
  const { slowRenderMs, slowHandlerMs } = useSettings();
  const range = useView((view) => view.range);
  const origin = useOrigin();
  if (range) return <EmptyRange title="No findings in this range" />;
  if (origin) {
    return (
      <EmptyState title="No findings in what this file holds">
        {LACKS[origin]} Record the app with Render Profiler to look for those causes too.
      </EmptyState>
    );
  }
  return (
    <EmptyState title="No findings">
      No needless renders worth a fix were found, and nothing was over the thresholds of{' '}
      {formatDuration(slowRenderMs)} for a render and {formatDuration(slowHandlerMs)} for a handler. Record
      another part of the app, or lower the thresholds in Settings.
    </EmptyState>
  );
}

export function FindingsView(): ReactNode {
  const shown = useSession();
  const { session, findings, error, working } = useFindings();
  if (error) throw error;
  if (!findings || session !== shown) {
    return <EmptyState title="Looking for what to fix…">The other views work meanwhile.</EmptyState>;
  }
  if (findings.length === 0) return <NoFindings />;
  return (
    <section className="scroll" aria-label="Findings, costliest first" aria-busy={working}>
      <ShortList className="findings" items={findings} first={25}>
        {(finding) => <FindingCard key={finding.id} finding={finding} />}
      </ShortList>
    </section>
  );
}
