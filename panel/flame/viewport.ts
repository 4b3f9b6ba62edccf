import type { TimeRange } from '../../src/analysis/range.ts';

/** A stretch of time spread over a width in CSS pixels. */
export interface Scale extends TimeRange {
  width: number;
  pixelsPerMs: number;
}

/** Narrow enough to tell apart the renders that the clock read as 0. */
const MIN_SPAN = 1e-4;
/** The share of the view left free on each side of a box that is fitted. */
const MARGIN = 0.06;

export function scaleOf({ start, end }: TimeRange, width: number): Scale {
  return { start, end, width, pixelsPerMs: width / (end - start) };
}

export function xOf(scale: Scale, time: number): number {
  return (time - scale.start) * scale.pixelsPerMs;
}

export function timeAt(scale: Scale, x: number): number {
  return scale.start + x / scale.pixelsPerMs;
}

function minSpan({ start, end }: TimeRange): number {
  // Far from 0, a float has fewer digits left for the fraction.
  return Math.max(MIN_SPAN, Math.max(Math.abs(start), Math.abs(end)) * 1e-12);
}

/** Moves a range, and shrinks it if it must, until it lies within the bounds. Never gives an empty one. */
export function clamp(range: TimeRange, bounds: TimeRange): TimeRange {
  const span = Math.max(minSpan(bounds), Math.min(range.end - range.start, bounds.end - bounds.start));
  const start = Math.max(bounds.start, Math.min(range.start, bounds.end - span));
  return { start, end: start + span };
}

/** Scales the span by `factor`, keeping still the moment at `anchor`, a share of the width. */
export function zoom(range: TimeRange, factor: number, anchor: number): TimeRange {
  const before = range.end - range.start;
  const span = Math.max(minSpan(range), before * factor);
  const start = range.start + (before - span) * anchor;
  return { start, end: start + span };
}

/** Moves by a share of the span. */
export function pan({ start, end }: TimeRange, share: number): TimeRange {
  const shift = (end - start) * share;
  return { start: start + shift, end: end + shift };
}

export function around({ start, end }: TimeRange): TimeRange {
  return zoom({ start, end }, 1 + 2 * MARGIN, 0.5);
}

/** The least move that brings some of a box into view. */
export function panTo(range: TimeRange, box: TimeRange): TimeRange {
  if (box.end > range.start && box.start < range.end) return range;
  const span = range.end - range.start;
  const shown = Math.min(box.end - box.start, span / 2) + span * MARGIN;
  const start = box.start >= range.end ? box.start + shown - span : box.end - shown;
  return { start, end: start + span };
}

/** A step of the way from one range to another, or all of it once the rest is too small to see. */
export function approach(from: TimeRange, to: TimeRange, share: number): TimeRange {
  const start = from.start + (to.start - from.start) * share;
  const end = from.end + (to.end - from.end) * share;
  const rest = Math.abs(to.start - start) + Math.abs(to.end - end);
  return rest < (to.end - to.start) / 500 ? to : { start, end };
}
