import type { KeyboardEvent, ReactNode } from 'react';
import { formatDuration } from '../../src/analysis/format.ts';
import type { TimeRange } from '../../src/analysis/range.ts';
import { applyRange } from './use-brush.ts';

/** In hundredths of the recording. */
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -100,
  End: 100,
};

interface Props {
  edge: 'start' | 'end';
  range: TimeRange;
  bounds: TimeRange;
}

export function RangeHandle({ edge, range, bounds }: Props): ReactNode {
  const span = bounds.end - bounds.start;
  const time = range[edge] - bounds.start;

  function step(event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const wanted = range[edge] + (KEY_STEPS[event.key] * span) / 100;
    const [least, most] =
      edge === 'start' ? [bounds.start, range.end - span / 1000] : [range.start + span / 1000, bounds.end];
    applyRange({ ...range, [edge]: Math.max(least, Math.min(most, wanted)) }, bounds);
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      className="overview-handle"
      data-part={edge}
      aria-label={`Range ${edge}`}
      aria-valuemin={0}
      aria-valuemax={Math.round(span)}
      aria-valuenow={Math.round(time)}
      aria-valuetext={formatDuration(time)}
      style={{ left: `clamp(4px, ${(100 * time) / span}%, 100% - 4px)` }}
      onKeyDown={step}
    />
  );
}
