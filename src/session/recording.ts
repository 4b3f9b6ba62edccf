import { SessionBuilder } from './build/session-builder.ts';
import { type Chunk, ChunkSchema } from './chunk.ts';
import { type SessionHeader, sessionFileParts } from './file.ts';
import { InputError, parseJson, validate } from './input-error.ts';
import type { Session } from './model.ts';
import type { NoticeRecord } from './records/source.ts';

/** A session file in memory: the chunks as they came, for export, and the runs built from them. */
export interface Recording {
  header: SessionHeader;
  readonly chunks: string[];
  /** At least one. */
  readonly runs: Session[];
}

/** Far above the usual 64 KiB, and small enough to parse in bounded memory. */
const MAX_CHUNK_LENGTH = 16 * 2 ** 20;
const MAX_RUNS = 1000;

const builders = new WeakMap<Session, SessionBuilder>();

function createBuilder(): SessionBuilder {
  const builder = new SessionBuilder();
  builders.set(builder.session, builder);
  return builder;
}

export function createRecording(header: SessionHeader = {}): Recording {
  return { header, chunks: [], runs: [createBuilder().session] };
}

/** Adds a chunk's JSON text; a repeat is passed over. On an `InputError` the recording is as it was. */
export function appendChunk(recording: Recording, text: string): void {
  if (text.length > MAX_CHUNK_LENGTH) throw new InputError('a chunk is over the limit of 16 MiB');
  const json = parseJson(text);
  const chunk = validate(ChunkSchema, json);
  const { run = 0 } = chunk;
  if (run > recording.runs.length || run >= MAX_RUNS) throw new InputError(`run ${run} is out of range`);
  const builder = builders.get(recording.runs[run]) ?? createBuilder();
  if (!builder.add(chunk)) return;
  recording.runs[run] = builder.session;
  recording.chunks.push(text.includes('\n') ? JSON.stringify(json) : text);
  if (chunk.page?.previews) recording.header.previews = true;
}

/** Adds a warning about the whole of a run, by default the latest. It is exported with the rest. */
export function addNotice(
  recording: Recording,
  notice: NoticeRecord,
  run: number = recording.runs.length - 1,
): void {
  const chunk: Chunk = {
    source: '',
    run: run || undefined,
    notices: [{ ...notice, message: notice.message.slice(0, 2000) }],
  };
  appendChunk(recording, JSON.stringify(chunk));
}

export function recordingParts(recording: Recording): string[] {
  return sessionFileParts(recording.header, recording.chunks);
}

export function recordingText(recording: Recording): string {
  return recordingParts(recording).join('');
}
