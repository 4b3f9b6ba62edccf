import { type ReactNode, useMemo, useState } from 'react';
import type { ComparedFinding, Comparison, ComparisonRow } from '../../../src/analysis/compare/comparison.ts';
import { FINDING_LABELS } from '../../../src/analysis/findings/finding.ts';
import { countOf, formatCount } from '../../../src/analysis/format.ts';
import { useSearch } from '../../store/search.ts';
import { useView } from '../../store/view.ts';
import { Badge } from '../../ui/badge.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { RichText } from '../../ui/rich-text.tsx';
import { ShortList } from '../../ui/short-list.tsx';
import { SplitPane } from '../../ui/split-pane.tsx';
import { useNarrow } from '../../ui/use-narrow.ts';
import { columnsOf, signedPercent } from './columns.tsx';

function keyOf({ kind, name }: ComparisonRow): string {
  return `${kind} ${name}`;
}

function headline({ rows }: Comparison): string {
  const parts = (['worse', 'better'] as const).flatMap((verdict) => {
    const count = rows.filter((row) => row.verdict === verdict).length;
    return count > 0 ? [`${formatCount(count)} ${verdict}`] : [];
  });
  return parts.join(', ') || 'Nothing is clearly better or worse';
}

function describeRuns({ runs: { base, head }, paired }: Comparison): string {
  if (base !== head) return `${countOf(base, 'run')} against ${formatCount(head)}`;
  return `${countOf(base, 'run')} a side${paired ? ', in pairs' : ''}`;
}

interface FindingsProps {
  title: string;
  tone: 'danger' | 'good';
  findings: ComparedFinding[];
}

function Findings({ title, tone, findings }: FindingsProps): ReactNode {
  if (findings.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ShortList items={findings} first={5}>
        {(finding) => (
          <li key={finding.id}>
            <Badge tone={tone}>{FINDING_LABELS[finding.kind]}</Badge> <RichText text={finding.title} />
          </li>
        )}
      </ShortList>
    </>
  );
}

function Summary({ comparison, row }: { comparison: Comparison; row: ComparisonRow }): ReactNode {
  const ranged = useView(({ range }) => range !== undefined);
  const { findings, notes } = comparison;
  const { interval } = row.time;
  return (
    <div className="scroll compare-summary">
      <h2>
        {headline(comparison)} <span className="muted">· {describeRuns(comparison)}</span>
      </h2>
      <p>
        {row.summary}
        {interval && (
          <span className="muted"> (95% interval {interval.map(signedPercent).join(' to ')})</span>
        )}
      </p>
      <Findings title="Findings that appeared" tone="danger" findings={findings.appeared} />
      <Findings title="Findings that went away" tone="good" findings={findings.gone} />
      {(notes.length > 0 || ranged) && <h3>Notes</h3>}
      <ul className="muted">
        {ranged && <li>Whole recordings are compared, whatever the range.</li>}
        {notes.map((note) => (
          <li key={note}>
            <RichText text={note} />
          </li>
        ))}
      </ul>
    </div>
  );
}

export function ComparisonResult({ comparison }: { comparison: Comparison }): ReactNode {
  const search = useSearch();
  const narrow = useNarrow();
  const columns = useMemo(() => columnsOf(narrow), [narrow]);
  const [chosen, setChosen] = useState<string>();
  const { rows } = comparison;
  if (rows.length === 0) {
    return <EmptyState title="Neither side holds anything to compare">Pick two others above.</EmptyState>;
  }
  const row = rows.find((each) => keyOf(each) === chosen) ?? rows[0];
  return (
    <SplitPane side={<Summary comparison={comparison} row={row} />} sideLabel="Summary" percent={36}>
      <DataTable
        label="Comparison"
        columns={columns}
        rows={rows}
        rowKey={keyOf}
        selected={keyOf(row)}
        onSelect={(next) => setChosen(keyOf(next))}
        rowClass={({ name }) => (search && !search.matches(name) ? 'unmatched' : undefined)}
        minWidth={500}
      />
    </SplitPane>
  );
}
