import { ArrowLeftRight, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { pickFiles } from '../../recordings/file-picker.ts';
import { addFile } from '../../recordings/open.ts';
import { useCurrent } from '../../store/current.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { ToolButton } from '../../ui/tool-button.tsx';
import { ComparisonResult } from './comparison-result.tsx';
import { type Choice, pick, useChoice } from './subjects.ts';
import { useComparison } from './use-comparison.ts';
import './compare.css';

interface SelectProps {
  label: string;
  options: readonly { value: string; label: string }[];
  value: string | undefined;
  onChange(value: string): void;
}

/** More would block the panel, and nobody could pick among them. */
const MAX_OPTIONS = 500;

function Select({ label, options, value, onChange }: SelectProps): ReactNode {
  return (
    <label>
      <span className="muted">{label}</span>
      <select aria-label={label} value={value ?? ''} onChange={({ target }) => onChange(target.value)}>
        {value === undefined && <option value="">None yet</option>}
        {options.slice(0, MAX_OPTIONS).map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </label>
  );
}

function compareWithFile({ subject, head }: Choice): void {
  pickFiles(async ([file]) => {
    const added = file && (await addFile(file));
    if (added) pick(subject.value, added.id, head);
  });
}

function Outcome({ choice }: { choice: Choice }): ReactNode {
  const outcome = useComparison(choice);
  if (outcome === undefined)
    return <EmptyState title="Comparing…">The other views work meanwhile.</EmptyState>;
  if (outcome === 'unread') {
    return <EmptyState title="One of the recordings was not opened">Pick another one above.</EmptyState>;
  }
  return <ComparisonResult comparison={outcome} />;
}

export function CompareView(): ReactNode {
  const live = useCurrent((current) => current.live);
  const { subjects, choice } = useChoice();
  if (live)
    return <EmptyState title="Still recording">Press Stop, and this recording can be compared.</EmptyState>;

  const { subject, base, head } = choice;
  const { options } = subject;
  const sides: [string, string] = subject.kind === 'recordings' ? ['Before', 'After'] : ['A', 'B'];
  return (
    <>
      <div className="bar compare-bar">
        {subjects.length > 1 && (
          <Select label="Compare" options={subjects} value={subject.value} onChange={(next) => pick(next)} />
        )}
        <div className="sides">
          <Select
            label={sides[0]}
            options={options}
            value={base}
            onChange={(next) => pick(subject.value, next, head)}
          />
          <ToolButton
            icon={ArrowLeftRight}
            label="Swap sides"
            disabled={base === undefined}
            onClick={() => pick(subject.value, head, base)}
          />
          <Select
            label={sides[1]}
            options={options}
            value={head}
            onChange={(next) => pick(subject.value, base, next)}
          />
        </div>
        {subject.kind === 'recordings' && (
          <ToolButton icon={FolderOpen} label="Compare with a file" onClick={() => compareWithFile(choice)}>
            <span className="wide-only">Compare with a file</span>
          </ToolButton>
        )}
      </div>
      {base === undefined ? (
        <EmptyState title="There is nothing to compare with yet">
          Change your app and record the same steps again, or compare with a file.
          {subjects.length > 1 && ' To compare A and B within this recording, choose them under Compare.'}
        </EmptyState>
      ) : (
        <ErrorBoundary key={`${subject.value} ${base} ${head}`} name="The comparison">
          <Outcome choice={choice} />
        </ErrorBoundary>
      )}
    </>
  );
}
