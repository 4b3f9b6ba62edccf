import { TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { countOf } from '../../src/analysis/format.ts';
import { type Warning, warningsOf } from '../../src/analysis/warnings.ts';
import { useLibrary } from '../recordings/library.ts';
import { useCurrent } from '../store/current.ts';
import { changeSettings, useSettings } from '../store/settings.ts';
import { Popover } from '../ui/popover.tsx';
import { RichText } from '../ui/rich-text.tsx';
import { ShortList } from '../ui/short-list.tsx';
import { ToolButton } from '../ui/tool-button.tsx';

/** `read` holds the warnings whose banner was closed in the recording `id`. They stay in the toolbar's list. */
const useWarningState = create<{ listOpen: boolean; id?: string; read: string[] }>(() => ({
  listOpen: false,
  read: [],
}));

function useWarnings(): readonly Warning[] {
  const { session } = useCurrent();
  return session ? warningsOf(session) : [];
}

function setListOpen(listOpen: boolean): void {
  useWarningState.setState({ listOpen });
}

export function WarningsButton(): ReactNode {
  const warnings = useWarnings();
  const listOpen = useWarningState((state) => state.listOpen);
  if (warnings.length === 0) return null;
  const trigger = (
    <ToolButton
      icon={TriangleAlert}
      label={countOf(warnings.length, 'warning')}
      className="tool-button warns"
    >
      {warnings.length}
    </ToolButton>
  );
  return (
    <Popover trigger={trigger} label="Warnings" open={listOpen} onOpenChange={setListOpen}>
      <ShortList className="warning-list" items={warnings} first={20}>
        {({ message }) => (
          <li key={message}>
            <RichText text={message} />
          </li>
        )}
      </ShortList>
    </Popover>
  );
}

export function WarningsBanner(): ReactNode {
  const id = useLibrary(({ open }) => open?.id);
  const state = useWarningState();
  const read = state.id === id ? state.read : [];
  const clockNoteRead = useSettings((settings) => settings.clockNoteRead);
  const unread = useWarnings().filter(({ kind, message }) =>
    kind === 'coarse-clock' ? !clockNoteRead : !read.includes(message),
  );
  if (unread.length === 0) return null;

  function hide(): void {
    useWarningState.setState({ id, read: [...read, ...unread.map(({ message }) => message)] });
    if (unread.some(({ kind }) => kind === 'coarse-clock')) changeSettings({ clockNoteRead: true });
  }

  return (
    <aside className="banner warning foot" aria-label="Warnings">
      <TriangleAlert aria-hidden />
      <p title={unread[0].message}>
        <RichText text={unread[0].message} />
      </p>
      {unread.length > 1 && (
        <button type="button" className="link" onClick={() => setListOpen(true)}>
          {unread.length - 1} more
        </button>
      )}
      <ToolButton icon={X} label="Hide warnings" onClick={hide} />
    </aside>
  );
}
