import { type DOMAttributes, type PointerEvent, useRef } from 'react';
import type { TimeRange } from '../../src/analysis/range.ts';
import { DRAG_DISTANCE } from '../flame/pointer-input.ts';
import { clamp, scaleOf, timeAt } from '../flame/viewport.ts';
import { setRange, useView } from '../store/view.ts';
import { useWindows } from './windows.ts';

/** Sets the range that drives every view. One that covers everything is none, and follows a live recording. */
export function applyRange(range: TimeRange, bounds: TimeRange): void {
  setRange(range.start <= bounds.start && range.end >= bounds.end ? undefined : clamp(range, bounds));
}

/**
 * Dragging on the strip draws a range. Dragging an element with a `data-part` moves that part of the range:
 * its `start`, its `end` or its `whole`.
 */
export function useBrush(bounds: TimeRange): DOMAttributes<HTMLElement> {
  const drag = useRef<{ part: string | undefined; x: number; time: number }>(undefined);
  const timeOf = ({ currentTarget, clientX }: PointerEvent): number => {
    const { left, width } = currentTarget.getBoundingClientRect();
    return timeAt(scaleOf(bounds, width), Math.max(0, Math.min(width, clientX - left)));
  };

  return {
    onPointerDown(event): void {
      if (event.button !== 0) return;
      drag.current = {
        part: (event.target as HTMLElement).dataset.part,
        x: event.clientX,
        time: timeOf(event),
      };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event): void {
      if (!drag.current) return;
      const { part, x, time: pressed } = drag.current;
      if (!useWindows.getState().brushing && Math.abs(event.clientX - x) < DRAG_DISTANCE) return;
      const time = timeOf(event);
      const { start, end } = useView.getState().range ?? bounds;
      const anchor = part === 'start' ? end : part === 'end' ? start : pressed;
      const moved =
        part === 'whole'
          ? { start: start + time - pressed, end: end + time - pressed }
          : { start: Math.min(anchor, time), end: Math.max(anchor, time) };
      useWindows.setState({ brushing: clamp(moved, bounds) });
    },
    onLostPointerCapture(): void {
      const { brushing } = useWindows.getState();
      if (brushing) applyRange(brushing, bounds);
      else if (drag.current && !drag.current.part) setRange(undefined);
      drag.current = undefined;
      useWindows.setState({ brushing: undefined });
    },
    onDoubleClick: () => setRange(undefined),
  };
}
