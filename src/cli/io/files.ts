import { constants, createReadStream, createWriteStream } from 'node:fs';
import { access, mkdir, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { getSystemErrorMap } from 'node:util';
import { createGzip } from 'node:zlib';
import { checkFileSize } from '../../formats/input/decode.ts';
import { readRecording } from '../../formats/read-recording.ts';
import { InputError } from '../../session/input-error.ts';
import type { Recording } from '../../session/recording.ts';
import { printParts } from './terminal.ts';

/** Stands for standard input or output where a file is expected. */
export const STANDARD_STREAM = '-';

/** Runs `work`, and turns a refusal or a system error into one line that starts with `what`. */
async function explaining<Result>(what: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const cause =
      error instanceof InputError
        ? error.message
        : getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw cause === undefined ? error : new InputError(`${what}: ${cause}`);
  }
}

async function readBytes(path: string): Promise<Uint8Array> {
  if (path !== STANDARD_STREAM) {
    const stats = await stat(path);
    if (stats.isDirectory()) throw new InputError('it is a folder');
    checkFileSize(stats.size);
  }
  // A pipe has no size to ask for, so the limit is also checked on the way.
  const stream =
    path === STANDARD_STREAM ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 22 });
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of stream) {
    size += piece.length;
    checkFileSize(size);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

export function readFileAs<Result>(
  path: string,
  read: (bytes: Uint8Array) => Promise<Result>,
): Promise<Result> {
  return explaining(`Cannot read ${path}`, async () => read(await readBytes(path)));
}

export function readRecordingFile(path: string): Promise<Recording> {
  return readFileAs(path, readRecording);
}

/** Makes the file's folder, and refuses now what would fail after long work. */
export async function prepareOutput(path: string): Promise<void> {
  if (path === STANDARD_STREAM) return;
  await explaining(`Cannot write ${path}`, async () => {
    const existing = await stat(path).catch(() => undefined);
    if (existing?.isDirectory()) throw new InputError('it is a folder');
    if (!existing) await mkdir(dirname(path), { recursive: true });
    await access(existing ? path : dirname(path), constants.W_OK);
  });
}

/** Writes beside the file and then renames, so that a failure leaves the old file whole. `.gz` is gzipped. */
export async function writeOutput(path: string, parts: Iterable<string>): Promise<void> {
  if (path === STANDARD_STREAM) return printParts(parts);
  await prepareOutput(path);
  const writeTo = (target: string): Promise<void> => {
    const steps = path.endsWith('.gz') ? [createGzip()] : [];
    return pipeline([Readable.from(parts), ...steps, createWriteStream(target)]);
  };
  await explaining(`Cannot write ${path}`, async () => {
    const existing = await stat(path).catch(() => undefined);
    if (existing && !existing.isFile()) return writeTo(path);
    const target = existing ? await realpath(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    try {
      await writeTo(draft);
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
  });
}

export async function refuseOverwriting(
  output: string | undefined,
  inputs: (string | undefined)[],
): Promise<void> {
  const target = output === undefined ? undefined : await stat(output).catch(() => undefined);
  if (!target?.isFile()) return;
  for (const input of inputs.filter((each) => each !== undefined)) {
    const { dev, ino } = (await stat(input).catch(() => undefined)) ?? {};
    if (dev === target.dev && ino === target.ino)
      throw new InputError(`That would overwrite the input, ${input}.`);
  }
}
