import type { Recording } from '../../src/session/recording.ts';
import { listStored, storeNext } from '../storage/database.ts';
import { useCurrent } from '../store/current.ts';
import { causeOf, dismissMessage, showMessage } from '../store/messages.ts';
import { exportRecording } from './export.ts';
import { entryById, setEntries, useLibrary } from './library.ts';

/** Recordings that the database does not hold whole, so memory must. */
const unstored = new Map<string, Recording>();
/** The rest stay in memory only while a view uses them. */
const loaded = new Map<string, WeakRef<Recording>>();
const warned = new Set<string>();

let lastTurn: Promise<unknown> = Promise.resolve();

/** Runs storage work in the order asked, so that a late write cannot undo a delete. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => undefined);
  return turn;
}

export function inMemory(id: string): Recording | undefined {
  return unstored.get(id) ?? loaded.get(id)?.deref();
}

export function noteLoaded(id: string, recording: Recording): void {
  loaded.set(id, new WeakRef(recording));
}

/** Holds a recording until the panel closes, and stores nothing. */
export function holdInMemory(id: string, recording: Recording): void {
  unstored.set(id, recording);
}

export function forget(id: string): void {
  unstored.delete(id);
  loaded.delete(id);
  dismissMessage(`keep ${id}`);
}

function warnUnstored(id: string, error: unknown): void {
  const [entry, recording] = [entryById(id), unstored.get(id)];
  if (!entry || !recording || warned.has(id)) return;
  warned.add(id);
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  showMessage({
    topic: `keep ${id}`,
    tone: 'warning',
    text: full
      ? `The disk is full, so “${entry.name}” will be lost when this panel closes. Export it, or delete older recordings.`
      : `“${entry.name}” could not be stored, so it will be lost when this panel closes. ${causeOf(error)}`,
    action: { label: 'Export it', run: () => exportRecording(entryById(id)?.name ?? entry.name, recording) },
  });
}

/** Writes whatever the database lacks of a recording. A failure is shown once, and loses nothing in memory. */
export function keep(id: string, recording: Recording): Promise<void> {
  if (!entryById(id)) return Promise.resolve();
  unstored.set(id, recording);
  noteLoaded(id, recording);
  return inTurn(async () => {
    for (let entry = entryById(id); entry; entry = entryById(id)) {
      const live = useCurrent.getState().live && useLibrary.getState().open?.id === id;
      if (!(await storeNext(entry, recording, live))) continue;
      unstored.delete(id);
      warned.delete(id);
      dismissMessage(`keep ${id}`);
      return;
    }
  }).catch((error) => {
    if (entryById(id)) unstored.set(id, recording);
    warnUnstored(id, error);
  });
}

/** Tries again whatever failed, now that there may be room. */
export function keepFailed(): void {
  for (const [id, recording] of unstored) if (warned.has(id)) keep(id, recording);
}

/** Reads the list again: the panels of other tabs share the database. */
export async function refreshEntries(): Promise<void> {
  const before = new Set(useLibrary.getState().entries);
  // Where storage is blocked the list stays as it is, and the first write says why.
  const stored = await inTurn(listStored).catch(() => undefined);
  const { entries, open } = useLibrary.getState();
  const untouched = entries.length === before.size && entries.every((entry) => before.has(entry));
  if (!stored || !untouched) return;
  const own = entries.filter(({ id }) => unstored.has(id) || id === open?.id);
  setEntries([...own, ...stored.filter(({ id }) => !own.some((entry) => entry.id === id))]);
}
