import type { ReactNode } from 'react';
import { setRange } from '../store/view.ts';
import { EmptyState } from './empty-state.tsx';

export function EmptyRange({ title = 'Nothing rendered in this range' }: { title?: string }): ReactNode {
  const action = (
    <button type="button" className="button" onClick={() => setRange(undefined)}>
      Show everything
    </button>
  );
  return (
    <EmptyState title={title} actions={action}>
      Drag over another part of the overview, or go back to the whole recording.
    </EmptyState>
  );
}
