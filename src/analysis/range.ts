/** A stretch of the session's clock. An analysis given one covers whatever overlaps it. */
export interface TimeRange {
  start: number;
  end: number;
}

export function overlaps(range: TimeRange | undefined, start: number, end: number): boolean {
  return !range || (start <= range.end && end >= range.start);
}
