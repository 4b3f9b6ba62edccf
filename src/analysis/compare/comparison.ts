import type { Finding, Thresholds } from '../findings/finding.ts';

/** `unclear` is a difference that the runs cannot tell from noise, or a time with one run a side. */
export type Verdict = 'worse' | 'better' | 'same' | 'unclear' | 'added' | 'removed';

export type RowKind = 'total' | 'profiler' | 'component' | 'handler' | 'interaction' | 'timing';

/** The median over the runs; null on a side that does not have the subject. */
export interface CountChange {
  base: number | null;
  head: number | null;
  /** In the singular: `render`, `commit`, `call`. */
  unit: string;
  verdict: Verdict;
}

/** Totals for a run where React renders; the mean of one call for handlers, interactions, timings and samples. */
export interface TimeChange {
  base: number | null;
  head: number | null;
  /** From base to head: −35 is 35% faster. */
  percent: number | null;
  /** The 95% interval of `percent`, for this row alone. Only from repeated runs. */
  interval?: [low: number, high: number];
  verdict: Verdict;
}

export interface ComparisonRow {
  kind: RowKind;
  name: string;
  verdict: Verdict;
  /** Such as `Gallery: 40 → 26 ms, 35% faster`. */
  summary: string;
  count: CountChange;
  time: TimeChange;
}

export type ComparedFinding = Omit<Finding, 'type' | 'ownerType' | 'row' | 'commits'>;

export interface Comparison {
  /** For a monitor's samples, the visits or batches that stand in for runs. */
  runs: { base: number; head: number };
  paired: boolean;
  /** Some row is worse. */
  regressed: boolean;
  /** Worse first, then better, then the rest; within each, by the size of the change. */
  rows: ComparisonRow[];
  findings: { appeared: ComparedFinding[]; gone: ComparedFinding[] };
  notes: string[];
}

export interface CompareOptions extends Partial<Thresholds> {
  /** Run i of each side was recorded next to the other's. By default, whether the files say so. */
  paired?: boolean;
  /** The least change of time worth reporting, in percent. */
  leastEffect?: number;
}

export const DEFAULT_LEAST_EFFECT = 10;
