import { TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { countOf } from '../../src/analysis/format.ts';
import { warningsOf } from '../../src/analysis/warnings.ts';
import { useCurrent } from '../store/current.ts';
import { Popover } from '../ui/popover.tsx';
import { RichText } from '../ui/rich-text.tsx';
import { ShortList } from '../ui/short-list.tsx';
import { ToolButton } from '../ui/tool-button.tsx';

/** `read` holds the warnings whose banner was closed. They stay in the toolbar's list. */
const useWarningState = create(() => ({ listOpen: false, read: new Set<string>() }));

function useWarnings(): string[] {
  const { session } = useCurrent();
  return session ? warningsOf(session).map(({ message }) => message) : [];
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
        {(warning) => (
          <li key={warning}>
            <RichText text={warning} />
          </li>
        )}
      </ShortList>
    </Popover>
  );
}

export function WarningsBanner(): ReactNode {
  const read = useWarningState((state) => state.read);
  const unread = useWarnings().filter((warning) => !read.has(warning));
  if (unread.length === 0) return null;
  return (
    <aside className="banner warning foot" aria-label="Warnings">
      <TriangleAlert aria-hidden />
      <p title={unread[0]}>
        <RichText text={unread[0]} />
      </p>
      {unread.length > 1 && (
        <button type="button" className="link" onClick={() => setListOpen(true)}>
          {unread.length - 1} more
        </button>
      )}
      <ToolButton
        icon={X}
        label="Hide warnings"
        onClick={() => useWarningState.setState({ read: new Set([...read, ...unread]) })}
      />
    </aside>
  );
}
