import { InputError } from '../../session/input-error.ts';

const MAX_FILE_BYTES = 512 * 2 ** 20;

export interface Decoded {
  /** UTF-8, without a byte-order mark. */
  bytes: Uint8Array;
  /** The gzip stream broke off, so `bytes` is only its start. */
  broken: boolean;
}

/** Lets a caller refuse a huge file before it reads it. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new InputError('The file holds more than the limit of 512 MiB.');
}

function concatenate(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** Feeds small slices, because a decompressor may inflate all it is given before we can count it. */
function slices(bytes: Uint8Array): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller): void {
      if (offset < bytes.length) controller.enqueue(bytes.slice(offset, offset + 16_384));
      else controller.close();
      offset += 16_384;
    },
  });
}

/** Returns false when the stream is damaged or cut short. */
async function inflate(bytes: Uint8Array, take: (piece: Uint8Array) => void): Promise<boolean> {
  const reader = slices(bytes).pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (;;) {
      const next = await reader.read().catch(() => undefined);
      if (!next || next.done) return next !== undefined;
      take(next.value);
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

async function gunzip(bytes: Uint8Array, signal?: AbortSignal): Promise<Decoded> {
  // Counting first means that a small file which inflates past the limit costs no memory.
  let size = 0;
  const whole = await inflate(bytes, (piece) => {
    signal?.throwIfAborted();
    size += piece.length;
    checkFileSize(size);
  });
  const inflated = new Uint8Array(size);
  let offset = 0;
  await inflate(bytes, (piece) => {
    signal?.throwIfAborted();
    const fitting = piece.subarray(0, size - offset);
    inflated.set(fitting, offset);
    offset += fitting.length;
  });
  if (!whole && offset === 0) throw new InputError('The file is gzipped, but damaged or cut short.');
  return { bytes: inflated.subarray(0, offset), broken: !whole };
}

/** JSON starts with an ASCII character, so UTF-16 shows a zero byte there even without a mark. */
function detectUtf16([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

function toUtf8(bytes: Uint8Array): Uint8Array {
  const encoding = detectUtf16(bytes);
  if (!encoding)
    return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  const pieces: Uint8Array[] = [];
  for (let offset = 0; offset < bytes.length; offset += 2 ** 20) {
    pieces.push(encoder.encode(decoder.decode(bytes.subarray(offset, offset + 2 ** 20), { stream: true })));
  }
  return concatenate(pieces);
}

/** The one place where gzip, UTF-16 and byte-order marks are undone. It goes by content, never by name. */
export async function decodeFile(input: Uint8Array | string, signal?: AbortSignal): Promise<Decoded> {
  checkFileSize(input.length);
  const raw = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const { bytes, broken } =
    raw[0] === 0x1f && raw[1] === 0x8b ? await gunzip(raw, signal) : { bytes: raw, broken: false };
  return { bytes: toUtf8(bytes), broken };
}
