import { create } from 'zustand';
import type { TimeRange } from '../../src/analysis/range.ts';
import type { Session } from '../../src/session/model.ts';

interface Windows {
  /** The range while it is being dragged. Only the Timeline follows it; the analyses wait for the release. */
  brushing?: TimeRange;
  /** What the Timeline is zoomed to, and the session and the brushed range for which that holds. */
  zoomed?: { session: WeakRef<Session>; range: TimeRange | undefined; view: TimeRange };
}

/** What the overview and the Timeline tell each other at the rate of the pointer. */
export const useWindows = create<Windows>(() => ({}));

export function zoomedRange(session: Session, range: TimeRange | undefined): TimeRange | undefined {
  const { zoomed } = useWindows.getState();
  return zoomed?.session.deref() === session && zoomed.range === range ? zoomed.view : undefined;
}
