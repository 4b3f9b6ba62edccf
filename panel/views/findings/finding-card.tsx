import type { ReactNode } from 'react';
import { FINDING_LABELS, type Finding, savingOf } from '../../../src/analysis/findings/finding.ts';
import { countOf } from '../../../src/analysis/format.ts';
import { handlerTotals } from '../../../src/analysis/handlers.ts';
import type { Session } from '../../../src/session/model.ts';
import { useSession } from '../../store/current.ts';
import { useSearch } from '../../store/search.ts';
import { reveal, type Selection, seriesKey, useView } from '../../store/view.ts';
import { Badge } from '../../ui/badge.tsx';
import { ComponentLink, PlaceLink } from '../../ui/component-link.tsx';
import { RichText } from '../../ui/rich-text.tsx';

function showCommits(session: Session, { kind, component, profiler, commits, row }: Finding): void {
  const label = [FINDING_LABELS[kind], component ?? profiler].filter(Boolean).join(': ');
  useView.setState({ filter: { minDuration: 0, only: { label, commits } } });
  const selection: Selection =
    row === undefined ? { kind: 'commit', index: commits[0] } : { kind: 'render', index: row };
  reveal(session, selection, 'Commits');
}

function showSlowestCall(session: Session, { type, prop }: Finding): void {
  const handlers = handlerTotals(session, useView.getState().range);
  const handler = handlers.find((each) => each.type === type && each.prop === prop);
  const slowest = handler?.calls.find((call) => call.duration === handler.maxTime);
  if (slowest)
    reveal(session, { kind: 'handler-call', index: session.handlerCalls.indexOf(slowest) }, 'Timeline');
}

function Named({ type }: { type: number }): ReactNode {
  return (
    <span>
      <ComponentLink type={type} /> <PlaceLink type={type} />
    </span>
  );
}

export function FindingCard({ finding }: { finding: Finding }): ReactNode {
  const session = useSession();
  const search = useSearch();
  const { kind, title, advice, type, ownerType, commits, profiler } = finding;
  const unmatched = search && !search.matches(`${title}\n${advice}`);
  return (
    <li className={unmatched ? 'finding unmatched' : 'finding'}>
      <div className="finding-cost">
        <Badge tone={unmatched ? undefined : 'warning'}>{FINDING_LABELS[kind]}</Badge>
        <span>{savingOf(finding)}</span>
      </div>
      <div>
        <h2>
          <RichText text={title} />
        </h2>
        <p>
          <RichText text={advice} />
        </p>
        <div className="finding-links">
          {kind === 'slow-handler' && (
            <button type="button" className="link" onClick={() => showSlowestCall(session, finding)}>
              Show the slowest call
            </button>
          )}
          {commits.length > 0 && (
            <button type="button" className="link" onClick={() => showCommits(session, finding)}>
              Show {countOf(commits.length, 'commit')}
            </button>
          )}
          {profiler !== undefined && (
            <button
              type="button"
              className="link"
              onClick={() => useView.setState({ tab: 'Profilers', series: seriesKey('profiler', profiler) })}
            >
              Show the chart
            </button>
          )}
          {type !== undefined && <Named type={type} />}
          {ownerType !== undefined && ownerType !== type && <Named type={ownerType} />}
        </div>
      </div>
    </li>
  );
}
