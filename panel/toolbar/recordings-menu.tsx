import { ChevronDown, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { countOf } from '../../src/analysis/format.ts';
import { refreshEntries } from '../recordings/keep.ts';
import { useLibrary } from '../recordings/library.ts';
import {
  deleteAllRecordings,
  deleteRecording,
  MAX_NAME_LENGTH,
  renameRecording,
} from '../recordings/manage.ts';
import { openKept } from '../recordings/open.ts';
import { useRecorder } from '../recordings/recorder.ts';
import type { Entry } from '../storage/database.ts';
import { Popover } from '../ui/popover.tsx';
import { ToolButton } from '../ui/tool-button.tsx';

const dateFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function EntryRow({ entry, onOpen }: { entry: Entry; onOpen(): void }): ReactNode {
  const current = useLibrary(({ open }) => open?.id === entry.id);
  const [renaming, setRenaming] = useState(false);
  const renameButton = useRef<HTMLButtonElement>(null);
  const field = useRef<HTMLInputElement>(null);

  function beginRenaming(): void {
    flushSync(() => setRenaming(true));
    field.current?.select();
  }

  return (
    <li className={current ? 'current' : undefined}>
      {renaming ? (
        <input
          ref={field}
          className="rename"
          aria-label="Name"
          defaultValue={entry.name}
          maxLength={MAX_NAME_LENGTH}
          onBlur={({ target }) => {
            renameRecording(entry.id, target.value);
            setRenaming(false);
          }}
          onKeyDown={(event) => {
            if (event.key === 'Escape') event.currentTarget.value = entry.name;
            if (event.key !== 'Enter') return;
            event.preventDefault();
            renameButton.current?.focus();
          }}
        />
      ) : (
        <button type="button" className="entry" aria-current={current} title={entry.name} onClick={onOpen}>
          <span className="truncate">{entry.name}</span>{' '}
          <span className="muted truncate">
            {entry.commits > 0 && `${countOf(entry.commits, 'commit')} · `}
            {dateFormat.format(entry.addedAt)}
          </span>
        </button>
      )}
      <ToolButton ref={renameButton} icon={Pencil} label={`Rename ${entry.name}`} onClick={beginRenaming} />
      <ToolButton icon={Trash2} label={`Delete ${entry.name}`} onClick={() => deleteRecording(entry.id)} />
    </li>
  );
}

function DeleteAll({ count }: { count: number }): ReactNode {
  const [asked, setAsked] = useState(false);
  return (
    <div className="recordings-footer">
      <span className="muted">{asked ? 'This cannot be undone.' : 'Kept in this browser.'}</span>
      <button type="button" className="link" onClick={asked ? deleteAllRecordings : () => setAsked(true)}>
        {asked ? `Yes, delete all ${count}` : 'Delete all'}
      </button>
    </div>
  );
}

export function RecordingsMenu(): ReactNode {
  const { entries, open } = useLibrary();
  const idle = useRecorder(({ phase }) => phase === 'idle');
  const [shown, setShown] = useState(false);
  const text = entries.find(({ id }) => id === open?.id)?.name ?? countOf(entries.length, 'recording');
  const trigger = (
    <button
      type="button"
      className="tool-button recordings-button"
      aria-label={`History: ${text}`}
      title="Kept recordings"
      disabled={!idle}
    >
      <span className="truncate">{text}</span>
      <ChevronDown aria-hidden />
    </button>
  );
  return (
    <Popover
      trigger={trigger}
      label="Kept recordings"
      align="start"
      open={shown && idle}
      onOpenChange={(next) => {
        setShown(next);
        if (next) refreshEntries();
      }}
    >
      {entries.length === 0 && <p className="form muted">Whatever you record or import is kept here.</p>}
      <ul className="recordings">
        {entries.map((entry) => (
          <EntryRow
            key={entry.id}
            entry={entry}
            onOpen={() => {
              setShown(false);
              if (entry.id !== open?.id) openKept(entry.id);
            }}
          />
        ))}
      </ul>
      {entries.length > 1 && <DeleteAll count={entries.length} />}
    </Popover>
  );
}
