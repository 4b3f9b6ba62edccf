import type { DecodedRows } from './decode-rows.ts';

export interface CommitPart {
  rows: DecodedRows;
  from: number;
  to: number;
  unmounts: number[];
}

/** A commit whose last part has not arrived. */
export interface OpenCommit {
  id: number;
  parts: CommitPart[];
}

/** What the builder remembers of one source: mostly how its own ids map to the session's indexes. */
export interface SourceState {
  index: number;
  offset: number;
  nextSeq: number;
  /** A chunk was lost, so an unknown id is no longer a sign of a damaged file. */
  hasGap: boolean;
  roots: Map<number, number>;
  types: Map<number, number>;
  reasons: Map<number, number>;
  instances: Map<number, number>;
  commits: Map<number, number>;
  open?: OpenCommit;
}

export function createSourceState(index: number, offset: number): SourceState {
  return {
    index,
    offset,
    nextSeq: 0,
    hasGap: false,
    roots: new Map(),
    types: new Map(),
    reasons: new Map(),
    instances: new Map(),
    commits: new Map(),
  };
}
