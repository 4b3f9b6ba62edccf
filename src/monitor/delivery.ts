import type { Batch, MeasureSample, Sample, Sink } from './batch.ts';
import { later, type Timer } from './later.ts';
import { createOutbox } from './outbox.ts';

export interface DeliveryOptions {
  sinks?: Sink[];
  /** A batch goes when it has this many samples; 100 by default. */
  batchSize?: number;
  /** A sample waits no longer than this for its batch to fill; 5,000 by default. */
  flushMs?: number;
  /** The most samples that may wait for a sink; 20,000 by default. */
  maxQueue?: number;
}

export interface Delivery {
  /** Whether the queue would take one more. If not, that one is counted as dropped. */
  admits(slow: boolean): boolean;
  add(sample: Sample | MeasureSample): void;
  flush(timeoutMs: number): Promise<void>;
  /** Hands everything to the sinks before it returns. */
  sendAll(): void;
  dropped(): number;
}

// A character takes at most three bytes, so a batch always fits the 64 KiB that may outlive a page.
const MAX_BATCH_CHARACTERS = 20_000;
// The end of the queue is kept for slow renders.
const FAST_SHARE = 0.9;

export function createDelivery(options: DeliveryOptions): Delivery {
  const { sinks = [], batchSize = 100, flushMs = 5000, maxQueue = 20_000 } = options;
  const outboxes = sinks.map((sink) => createOutbox(sink, maxQueue));
  const queue: (Sample | MeasureSample)[] = [];
  let visitId: string | undefined;
  let batches = 0;
  let dropped = 0;
  let timer: Timer | undefined;

  function cutBatches(): void {
    clearTimeout(timer);
    const taken = queue.splice(0);
    for (let next = 0; next < taken.length; ) {
      visitId ??= Date.now().toString(36) + Math.random().toString(36).slice(2);
      const batch: Batch = {
        batchId: `${visitId}-${batches++}`,
        visitId,
        timeOrigin: performance.timeOrigin,
        dropped,
        samples: [],
        measures: [],
      };
      const first = next;
      for (let characters = 0; next < taken.length && next - first < batchSize; next++) {
        const sample = taken[next];
        characters += JSON.stringify(sample).length;
        if (characters > MAX_BATCH_CHARACTERS && next > first) break;
        if ('phase' in sample) batch.samples.push(sample);
        else batch.measures.push(sample);
      }
      for (const outbox of outboxes) outbox.add(batch);
    }
  }

  return {
    admits(slow): boolean {
      if (queue.length < (slow ? maxQueue : maxQueue * FAST_SHARE)) return outboxes.length > 0;
      dropped++;
      return false;
    },
    add(sample): void {
      const count = queue.push(sample);
      if (count !== 1 && count !== batchSize) return;
      clearTimeout(timer);
      timer = later(cutBatches, count === batchSize ? 0 : flushMs);
    },
    flush(timeoutMs): Promise<void> {
      cutBatches();
      return new Promise((resolve) => {
        const timeout = setTimeout(resolve, timeoutMs);
        Promise.all(outboxes.map((outbox) => outbox.emptied())).then(() => {
          clearTimeout(timeout);
          resolve();
        });
      });
    },
    sendAll(): void {
      cutBatches();
      for (const outbox of outboxes) outbox.sendAll();
    },
    dropped: () => dropped + Math.max(0, ...outboxes.map((outbox) => outbox.dropped())),
  };
}
