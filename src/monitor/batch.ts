export type Tags = Record<string, string>;
export type Phase = 'mount' | 'update' | 'nested-update';

/** What React passed to `onRender`. Times are milliseconds on the page's own clock. */
export interface Render {
  id: string;
  phase: Phase;
  actualDuration: number;
  baseDuration: number;
  startTime: number;
  commitTime: number;
}

interface Sampled {
  /** How many occurrences this one stands for. */
  weight: number;
  tags?: Tags;
}

export interface Sample extends Render, Sampled {}

/** A `performance.measure` entry. */
export interface MeasureSample extends Sampled {
  name: string;
  startTime: number;
  duration: number;
}

export interface Batch {
  /** A retry repeats it, so a collector can remove repeats. */
  batchId: string;
  /** One for each monitor, so for each page load. */
  visitId: string;
  /** Added to a sample's times, gives Unix time. */
  timeOrigin: number;
  /** How many samples of this visit had been lost to this sink when the batch was made. */
  dropped: number;
  samples: Sample[];
  measures: MeasureSample[];
}

/** A throw or a rejection drops the batch, unless it is a `RetryLater`. */
export type Sink = (batch: Batch) => unknown;

/** Thrown by a sink to have the same batch again, after `afterMs` or else after a growing pause. */
export class RetryLater extends Error {
  readonly afterMs: number | undefined;

  constructor(afterMs?: number) {
    super('The batch should be sent again later.');
    this.afterMs = afterMs;
  }
}
