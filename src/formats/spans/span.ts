/** A box on a track. Times are whole microseconds from the start of the session. */
export interface Span {
  name: string;
  category: string;
  start: number;
  end: number;
  /** Spans above it in its tree. */
  depth: number;
  details?: Record<string, string | number | undefined>;
  /** Where the component is written. */
  file?: string;
  line?: number;
}

/** Spans that nest strictly, depth first, under the first. They are made on demand, to save memory. */
export interface SpanTree {
  start: number;
  end: number;
  spans(): Iterable<Span>;
}

/** Trees in time order, none overlapping another. */
export interface Track {
  name: string;
  trees: SpanTree[];
}

export function microseconds(milliseconds: number): number {
  return Math.round(milliseconds * 1000);
}

/** Searching every lane would take quadratic time on a file in which everything overlaps. */
const MAX_OPEN_LANES = 200;

/** Trees that overlap go on tracks of their own, which trace readers need. */
export function packTracks(name: string, trees: SpanTree[]): Track[] {
  const lanes: SpanTree[][] = [];
  let open: { lane: SpanTree[]; end: number }[] = [];
  for (const tree of trees.sort((a, b) => a.start - b.start)) {
    let free = open.find(({ end }) => end <= tree.start);
    if (!free) {
      if (open.length === MAX_OPEN_LANES) open = [];
      free = { lane: [], end: 0 };
      open.push(free);
      lanes.push(free.lane);
    }
    free.lane.push(tree);
    free.end = tree.end;
  }
  return lanes.map((lane, index) => ({ name: index === 0 ? name : `${name} (${index + 1})`, trees: lane }));
}
