import type { HandlerCall, Session } from '../session/model.ts';
import { cached } from './cache.ts';
import { entryOf } from './groups.ts';
import { overlaps, type TimeRange } from './range.ts';

export interface HandlerTotals {
  /** The nearest component above the element: its index in `session.types`, and its name. */
  type: number;
  component: string;
  prop: string;
  count: number;
  totalTime: number;
  maxTime: number;
  calls: readonly HandlerCall[];
}

/** One for each component type and prop, by total time. */
export const handlerTotals = cached((session: Session, range?: TimeRange): readonly HandlerTotals[] => {
  const groups = new Map<string, HandlerCall[]>();
  for (const call of session.handlerCalls) {
    if (!overlaps(range, call.start, call.start + call.duration)) continue;
    entryOf(groups, `${call.type} ${call.prop}`, () => []).push(call);
  }
  return [...groups.values()]
    .map((calls) => ({
      type: calls[0].type,
      component: session.types[calls[0].type].name,
      prop: calls[0].prop,
      count: calls.length,
      totalTime: calls.reduce((sum, call) => sum + call.duration, 0),
      maxTime: calls.reduce((max, call) => Math.max(max, call.duration), 0),
      calls,
    }))
    .sort((a, b) => b.totalTime - a.totalTime);
});
