import { FILE_ENDING, FORMAT, VERSION } from '../session/file.ts';
import { HeaderSchema } from '../session/file-schema.ts';
import { InputError, validate, within } from '../session/input-error.ts';
import { appendChunk, createRecording, type Recording } from '../session/recording.ts';
import type { Pace } from './input/pace.ts';
import {
  findMembers,
  isArrayAt,
  isObjectAt,
  parseSpan,
  type Span,
  scanChildren,
  spanText,
} from './input/scan-json.ts';

const HEADER_KEYS = Object.keys(HeaderSchema.entries);
export const SESSION_KEYS: string[] = ['format', 'version', 'chunks', ...HEADER_KEYS];

export function readMember(bytes: Uint8Array, members: Map<string, Span>, key: string): unknown {
  const span = members.get(key);
  return span && !span.cut
    ? within(`The file's "${key}" is damaged`, () => parseSpan(bytes, span, 1))
    : undefined;
}

export function isSessionFile(bytes: Uint8Array, members: Map<string, Span>): boolean {
  return readMember(bytes, members, 'format') === FORMAT;
}

function checkVersion(version: unknown): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new InputError('The session file has no valid "version".');
  }
  if (version > VERSION) {
    throw new InputError(
      `The session file has version ${version}, newer than the version ${VERSION} that this Render Profiler reads. Update Render Profiler to open it.`,
    );
  }
}

/** Reads every whole chunk, so a truncated file gives what it holds. `end` is where the last one ends. */
export async function readSessionFile(
  bytes: Uint8Array,
  members: Map<string, Span>,
  pace: Pace,
): Promise<{ recording: Recording; end: number }> {
  checkVersion(readMember(bytes, members, 'version'));
  const fields = HEADER_KEYS.filter((key) => members.has(key)).map((key) => [
    key,
    readMember(bytes, members, key),
  ]);
  const recording = createRecording(
    within("The session file's header is damaged", () => validate(HeaderSchema, Object.fromEntries(fields))),
  );
  const chunks = members.get('chunks');
  if (!chunks || !isArrayAt(bytes, chunks.start))
    throw new InputError('The session file has no "chunks" array.');
  let count = 0;
  let end = chunks.start + 1;
  for (const span of scanChildren(bytes, chunks.start)) {
    if (span.cut) break;
    within(`Chunk ${++count} of the session file is damaged`, () =>
      appendChunk(recording, spanText(bytes, span, 16)),
    );
    end = span.end;
    await pace(end / bytes.length);
  }
  return { recording, end };
}

/**
 * Reads a file that is still as we wrote it, with the header on its first line, or else gives undefined.
 * Finding the header anywhere else takes two more passes over the file, which cannot be interrupted.
 */
export async function readUntouchedSessionFile(
  bytes: Uint8Array,
  pace: Pace,
): Promise<Recording | undefined> {
  const end = bytes.length - FILE_ENDING.length;
  if (!isObjectAt(bytes, 0) || String.fromCharCode(...bytes.subarray(end)) !== FILE_ENDING) return undefined;
  const members = findMembers(bytes.subarray(0, bytes.indexOf(0x0a)), 0, SESSION_KEYS);
  if (!members.has('version') || !members.has('chunks') || !isSessionFile(bytes, members)) return undefined;
  const read = await readSessionFile(bytes, members, pace);
  return read.end === end ? read.recording : undefined;
}
