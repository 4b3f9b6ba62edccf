import { ChevronLeft, ChevronRight, Flame, ListOrdered, Snail } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { formatCount } from '../../../src/analysis/format.ts';
import { useSession } from '../../store/current.ts';
import { select } from '../../store/view.ts';
import { ToolButton } from '../../ui/tool-button.tsx';
import { CommitStrip, costliestAmong } from './commit-strip.tsx';

/** Whether a commit is shown as a ranked list or as a flame graph. It outlasts a visit to another view. */
export const useRanked = create<boolean>(() => false);

interface Props {
  commits: readonly number[];
  position: number;
  /** Tools for the right end. */
  children: ReactNode;
}

export function CommitBar({ commits, position, children }: Props): ReactNode {
  const session = useSession();
  const ranked = useRanked();
  const choose = (at: number): void => {
    if (at in commits) select(session, { kind: 'commit', index: commits[at] });
  };
  return (
    <div className="bar commit-bar">
      <ToolButton
        icon={Flame}
        label="Flame graph"
        aria-pressed={!ranked}
        onClick={() => useRanked.setState(false, true)}
      >
        <span className="wide-only">Flame</span>
      </ToolButton>
      <ToolButton
        icon={ListOrdered}
        label="Ranked list"
        aria-pressed={ranked}
        onClick={() => useRanked.setState(true, true)}
      >
        <span className="wide-only">Ranked</span>
      </ToolButton>
      <span className="divider" />
      <ToolButton
        icon={ChevronLeft}
        label="Previous commit"
        aria-disabled={position === 0}
        onClick={() => choose(position - 1)}
      />
      <span
        className="commit-position"
        style={{ minWidth: `${2 * formatCount(commits.length).length + 3}ch` }}
      >
        {formatCount(position + 1)} of {formatCount(commits.length)}
      </span>
      <ToolButton
        icon={ChevronRight}
        label="Next commit"
        aria-disabled={position === commits.length - 1}
        onClick={() => choose(position + 1)}
      />
      <ToolButton
        icon={Snail}
        label="Slowest commit"
        onClick={() => choose(costliestAmong(session, commits, 0, commits.length))}
      />
      <CommitStrip commits={commits} position={position} onChoose={choose} />
      {children}
    </div>
  );
}
