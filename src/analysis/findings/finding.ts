import { countOf, formatDuration } from '../format.ts';
import type { TimeRange } from '../range.ts';

export const FINDING_KINDS = [
  'unstable-prop',
  'missing-memo',
  'unstable-context',
  'remount',
  'cascade',
  'slow-render',
  'slow-handler',
  'degrading',
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export const FINDING_LABELS: Record<FindingKind, string> = {
  'unstable-prop': 'Unstable prop',
  'missing-memo': 'Missing memo',
  'unstable-context': 'Unstable context',
  remount: 'Remount',
  cascade: 'Effect cascade',
  'slow-render': 'Slow render',
  'slow-handler': 'Slow handler',
  degrading: 'Degrading',
};

export interface Finding {
  /** The same for the same fault in another recording. */
  id: string;
  kind: FindingKind;
  /** What is wrong, in a line. Here and in `advice`, code stands between backticks. */
  title: string;
  advice: string;
  component?: string;
  /** The first of `props`, or the handler. */
  prop?: string;
  /** Every prop that must be made stable for the saving. */
  props?: string[];
  profiler?: string;
  /** Who made the value. */
  owner?: string;
  context?: string;
  /** Renders that the fix would save, descendants included. No render counts in two findings. */
  renders: number;
  time: number | null;
  /** `file:line` of the component to change, where a source map gave it. */
  place?: string;
  /** The package that holds all the code concerned, where a source map shows that it is not the app's own. */
  dependency?: string;
  /** Indexes into `session.types` of `component` and `owner`. */
  type?: number;
  ownerType?: number;
  /** Indexes into `session.commits`, earliest first. */
  commits: number[];
  /** A row of `session.renders` that shows it. */
  row?: number;
  /** When it first happened. */
  start: number;
}

export interface Thresholds {
  /** The self time of one component type in one commit. */
  slowRenderMs: number;
  slowHandlerMs: number;
}

export const DEFAULT_THRESHOLDS: Thresholds = { slowRenderMs: 16, slowHandlerMs: 50 };

export interface FindingOptions extends Partial<Thresholds> {
  range?: TimeRange;
}

/** `Saves 100 renders and 38 ms`. Work that can only be made faster saves at most its whole time. */
export function savingOf({ kind, renders, time }: Pick<Finding, 'kind' | 'renders' | 'time'>): string {
  if (renders === 0) return `Saves up to ${formatDuration(time)}`;
  if (kind === 'remount') {
    return `Saves ${countOf(renders, 'mount')}${time ? ` and up to ${formatDuration(time)}` : ''}`;
  }
  return `Saves ${countOf(renders, 'render')}${time ? ` and ${formatDuration(time)}` : ''}`;
}
