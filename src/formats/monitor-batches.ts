import * as v from 'valibot';
import type { Chunk } from '../session/chunk.ts';
import { InputError, validate } from '../session/input-error.ts';
import { addNotice, appendChunk, createRecording, type Recording } from '../session/recording.ts';
import { ProfilerCallSchema } from '../session/records/commits.ts';
import { duration, instant, sampling, text } from '../session/records/fields.ts';
import type { Pace } from './input/pace.ts';
import { isArrayAt, parseSpan, type Span, scanChildren, scanValue, skipSpace } from './input/scan-json.ts';

const SampleSchema = v.object({
  ...v.pick(ProfilerCallSchema, ['id', 'phase', 'actualDuration', 'baseDuration']).entries,
  startTime: v.optional(instant),
  commitTime: v.optional(instant),
  ...sampling,
});

const BatchSchema = v.object({
  batchId: text,
  visitId: v.optional(v.pipe(text, v.nonEmpty()), 'visit'),
  timeOrigin: v.optional(instant, 0),
  dropped: v.optional(v.pipe(v.number(), v.minValue(0)), 0),
  samples: v.array(SampleSchema),
  measures: v.optional(v.array(v.object({ name: text, startTime: instant, duration, ...sampling })), []),
});
type Batch = v.InferOutput<typeof BatchSchema>;

const NEWLINE = 0x0a;

/** JSON Lines, or the same batches pretty-printed one after another or in an array, as `jq` leaves them. */
function* batchSpans(bytes: Uint8Array, first: Span): Generator<Span> {
  if (isArrayAt(bytes, first.start)) return yield* scanChildren(bytes, first.start);
  const isOnOneLine = !bytes.subarray(first.start, first.end).includes(NEWLINE);
  for (let start = first.start; start < bytes.length; ) {
    // Going by lines means that a damaged one costs only itself.
    const lineEnd = bytes.indexOf(NEWLINE, start);
    const line = { start, end: lineEnd === -1 ? bytes.length : lineEnd, cut: false };
    const span = isOnOneLine ? line : scanValue(bytes, start);
    yield span;
    start = skipSpace(bytes, Math.max(span.end, start + 1));
  }
}

function toRecords({ samples, measures }: Batch): Pick<Chunk, 'samples' | 'timings'> {
  return {
    samples: samples.map(({ startTime, commitTime, ...sample }) => ({
      ...sample,
      startTime: startTime ?? 0,
      commitTime: commitTime ?? (startTime ?? 0) + sample.actualDuration,
      estimated: commitTime === undefined ? 'commitTime' : undefined,
    })),
    timings: measures.map(({ startTime, ...measure }) => ({
      ...measure,
      kind: 'measure',
      origin: 'user',
      start: startTime,
    })),
  };
}

/** Reads what a collector saved from `httpSink`. Repeats are removed, and damaged batches counted. */
export async function readMonitorBatches(bytes: Uint8Array, first: Span, pace: Pace): Promise<Recording> {
  const recording = createRecording({ origin: 'monitor' });
  const batchIds = new Set<string>();
  const droppedByVisit = new Map<string, number>();
  let damaged = 0;
  let firstFault = '';
  let position = 0;
  for (const span of batchSpans(bytes, first)) {
    position++;
    try {
      const batch = validate(BatchSchema, parseSpan(bytes, span, 8));
      if (batchIds.has(batch.batchId)) continue;
      // Each visit is a source, on its own clock.
      const { visitId, timeOrigin } = batch;
      const page = droppedByVisit.has(visitId) ? undefined : { url: '', timeOrigin, start: 0 };
      appendChunk(recording, JSON.stringify({ source: visitId, page, last: true, ...toRecords(batch) }));
      batchIds.add(batch.batchId);
      droppedByVisit.set(batch.visitId, Math.max(batch.dropped, droppedByVisit.get(batch.visitId) ?? 0));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      damaged++;
      firstFault ||= `batch ${position}: ${error.message}`;
      if (damaged > 10_000 + batchIds.size)
        throw new InputError(`Most of the file is not the monitor's batches; ${firstFault}`);
    }
    await pace(span.end / bytes.length);
  }
  if (batchIds.size === 0)
    throw new InputError(`The file holds no whole batch of the monitor's; ${firstFault}`);

  const dropped = [...droppedByVisit.values()].reduce((sum, count) => sum + count, 0);
  if (damaged > 0)
    addNotice(recording, {
      kind: 'dropped',
      message: `Damaged batches left out: ${damaged}. The first is ${firstFault}`,
    });
  if (dropped > 0)
    addNotice(recording, {
      kind: 'dropped',
      message: `Samples that the monitor dropped before delivery: ${dropped}.`,
    });
  return recording;
}
