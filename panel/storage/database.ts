import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { type SessionHeader, sessionFileParts, VERSION } from '../../src/session/file.ts';
import type { Recording } from '../../src/session/recording.ts';

const DATABASE = 'render-profiler';
/** Each write copies its text on the panel's thread, so it stays small. */
const BATCH_LENGTH = 2 ** 20;

/** What the list of recordings shows. */
export interface Entry {
  id: string;
  name: string;
  /** When it was recorded or imported, in milliseconds since the epoch. */
  addedAt: number;
  commits: number;
}

/** A session file taken apart, so the file reader and its upgraders read it whatever its age. */
interface Stored extends Entry {
  header: SessionHeader & { version: number };
  chunkCount: number;
  /** False while it is being recorded or written, and for good if that was cut short. */
  complete: boolean;
}

interface Schema extends DBSchema {
  recordings: { key: string; value: Stored };
  /** Keyed by the recording's id and the position of the batch's first chunk. */
  batches: { key: [string, number]; value: string[] };
}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

function connect(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= openDB<Schema>(DATABASE, 1, {
    upgrade(database) {
      database.createObjectStore('recordings', { keyPath: 'id' });
      database.createObjectStore('batches');
    },
    blocking(_current, _blocked, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  connection.catch(forget);
  return connection;
}

function batchesOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id, 0], [id, Number.MAX_SAFE_INTEGER]);
}

export async function listStored(): Promise<Entry[]> {
  const all = await (await connect()).getAll('recordings');
  return all.map(({ id, name, addedAt, commits }) => ({ id, name, addedAt, commits }));
}

function nextBatch(chunks: readonly string[], from: number): string[] {
  let end = from;
  for (let length = 0; end < chunks.length && length < BATCH_LENGTH; end++) length += chunks[end].length;
  return chunks.slice(from, end);
}

/** Writes the next chunks that the database lacks, and returns whether it now has them all. */
export async function storeNext(
  entry: Entry,
  { header, chunks }: Recording,
  live: boolean,
): Promise<boolean> {
  const transaction = (await connect()).transaction(['recordings', 'batches'], 'readwrite');
  const recordings = transaction.objectStore('recordings');
  const write = async (): Promise<boolean> => {
    const from = (await recordings.get(entry.id))?.chunkCount ?? 0;
    const batch = nextBatch(chunks, from);
    const chunkCount = from + batch.length;
    const whole = chunkCount >= chunks.length;
    if (batch.length > 0) await transaction.objectStore('batches').put(batch, [entry.id, from]);
    const complete = whole && !live;
    await recordings.put({ ...entry, header: { ...header, version: VERSION }, chunkCount, complete });
    return whole;
  };
  const [whole] = await Promise.all([write(), transaction.done]);
  return whole;
}

export interface StoredFile {
  file: Blob;
  complete: boolean;
}

export async function readStored(id: string): Promise<StoredFile> {
  const database = await connect();
  const stored = await database.get('recordings', id);
  const gone = new Error('It is no longer in the browser’s storage.');
  if (!stored) throw gone;
  const [opening, closing] = sessionFileParts(stored.header, []);
  const pieces: BlobPart[] = [opening];
  for (let from = 0; from < stored.chunkCount; ) {
    const batch = await database.get('batches', [id, from]);
    if (!batch?.length) throw gone;
    pieces.push(new Blob([from === 0 ? '' : ',', batch.join(',')]));
    from += batch.length;
  }
  return { file: new Blob([...pieces, closing]), complete: stored.complete };
}

export async function renameStored(id: string, name: string): Promise<void> {
  const { store, done } = (await connect()).transaction('recordings', 'readwrite');
  await Promise.all([store.get(id).then((stored) => stored && store.put({ ...stored, name })), done]);
}

export async function deleteStored(id: string): Promise<void> {
  const transaction = (await connect()).transaction(['recordings', 'batches'], 'readwrite');
  await Promise.all([
    transaction.objectStore('recordings').delete(id),
    transaction.objectStore('batches').delete(batchesOf(id)),
    transaction.done,
  ]);
}
