export type Span = [start: number, end: number];

/** How much of `within` the spans cover between them. */
export function covered(spans: Span[], [from, to]: Span): number {
  let sum = 0;
  let reached = from;
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    sum += Math.max(0, Math.min(end, to) - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  return sum;
}

export function spanOf({ start, duration }: { start: number; duration: number }): Span {
  return [start, start + duration];
}
