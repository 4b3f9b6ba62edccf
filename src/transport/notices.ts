import * as v from 'valibot';
import type { Chunk } from '../session/chunk.ts';
import { flag, instant, text } from '../session/records/fields.ts';
import type { NoticeRecord } from '../session/records/source.ts';

const MomentSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    source: text,
    time: v.optional(instant),
    last: flag,
    page: v.optional(v.object({ start: instant })),
  }),
);

export function noticeChunk(notice: NoticeRecord, source = ''): string {
  return JSON.stringify({ source, notices: [notice] } satisfies Chunk);
}

/** A gap at the start of the source whose first chunk this is. */
export function gapBefore(firstChunk: string): string {
  const { source, page } = readMoment(firstChunk);
  const message = 'Recording reached this page late, so its commits before this moment are missing.';
  return noticeChunk({ kind: 'gap', message, start: page?.start }, source);
}

/** A gap at the end of the source of which this chunk was the last to arrive. */
export function gapAfter(lastChunk: string): string {
  const { source, time } = readMoment(lastChunk);
  const message =
    'A page crashed, closed or stopped answering before it had sent everything, so its last commits may be missing.';
  return noticeChunk({ kind: 'gap', message, start: time }, source);
}

export function readMoment(chunk: string): Partial<v.InferOutput<typeof MomentSchema>> {
  const result = v.safeParse(MomentSchema, chunk);
  return result.success ? result.output : {};
}
