import { Funnel, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount, formatDuration } from '../../src/analysis/format.ts';
import type { Session } from '../../src/session/model.ts';
import { isFiltering, useShownCommits } from '../store/commits.ts';
import { useSession } from '../store/current.ts';
import { setFilter, setRange, useView } from '../store/view.ts';
import { MillisecondsField } from '../ui/milliseconds-field.tsx';
import { Popover } from '../ui/popover.tsx';
import { ToolButton } from '../ui/tool-button.tsx';

function Chip({ text, onRemove }: { text: string; onRemove(): void }): ReactNode {
  return (
    <button
      type="button"
      className="chip"
      aria-label={`Remove ${text}`}
      title={`Remove ${text}`}
      onClick={onRemove}
    >
      <span className="truncate">{text}</span>
      <X aria-hidden />
    </button>
  );
}

/** Each page that a reload or a navigation brought has its own roots, so equal names are numbered. */
function numbered(names: string[]): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => {
    const ordinal = (seen.get(name) ?? 0) + 1;
    seen.set(name, ordinal);
    return ordinal === 1 ? name : `${name} (${ordinal})`;
  });
}

function choicesOf({ roots, sources }: Session): Record<'root' | 'source', string[]> {
  return {
    root: numbered(roots.map(({ name }) => name)),
    source: numbered(sources.map(({ frame, url }) => frame || url || 'Page')),
  };
}

function Choice({ label, field }: { label: string; field: 'root' | 'source' }): ReactNode {
  const names = choicesOf(useSession())[field];
  const value = useView(({ filter }) => filter[field]);
  return (
    <label>
      {label}
      <select
        aria-label={label}
        value={value ?? ''}
        onChange={({ target }) =>
          setFilter({ [field]: target.value === '' ? undefined : Number(target.value) })
        }
      >
        <option value="">All</option>
        {names.map((name, index) => (
          <option key={name} value={index}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

function CommitFilter(): ReactNode {
  const session = useSession();
  const filter = useView((view) => view.filter);
  const shown = useShownCommits().length;
  const choices = choicesOf(session);
  const { minDuration, root, source, only } = filter;
  const trigger = (
    <ToolButton icon={Funnel} label="Filter commits">
      {isFiltering(filter) && `${formatCount(shown)} of ${formatCount(session.commits.length)}`}
    </ToolButton>
  );
  return (
    <>
      {only && <Chip text={only.label} onRemove={() => setFilter({ only: undefined })} />}
      {minDuration > 0 && (
        <Chip text={`≥ ${formatDuration(minDuration)}`} onRemove={() => setFilter({ minDuration: 0 })} />
      )}
      {root !== undefined && (
        <Chip text={choices.root[root]} onRemove={() => setFilter({ root: undefined })} />
      )}
      {source !== undefined && (
        <Chip text={choices.source[source]} onRemove={() => setFilter({ source: undefined })} />
      )}
      <Popover trigger={trigger} label="Filter commits">
        <div className="form">
          <h2>Show only these commits</h2>
          <MillisecondsField
            label="Rendered for at least"
            value={minDuration}
            onChange={(value) => setFilter({ minDuration: value })}
          />
          <Choice label="Root" field="root" />
          <Choice label="Page or frame" field="source" />
        </div>
      </Popover>
    </>
  );
}

/** Shows whatever narrows the view, so that nothing is hidden without a sign. */
export function ScopeControls(): ReactNode {
  const { start, commits } = useSession();
  const range = useView((view) => view.range);
  const tab = useView((view) => view.tab);
  return (
    <div className="scope">
      {range && (
        <Chip
          text={`Range ${formatDuration(range.start - start)} – ${formatDuration(range.end - start)}`}
          onRemove={() => setRange(undefined)}
        />
      )}
      {(tab === 'Timeline' || tab === 'Commits') && commits.length > 0 && <CommitFilter />}
    </div>
  );
}
