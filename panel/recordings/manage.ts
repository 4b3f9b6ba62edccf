import type { Recording } from '../../src/session/recording.ts';
import { deleteStored, type Entry, readStored, renameStored, type StoredFile } from '../storage/database.ts';
import { dismissMessage, showError, showMessage } from '../store/messages.ts';
import { forget, inMemory, inTurn, keep, keepFailed } from './keep.ts';
import { changeEntry, entryById, setEntries, showNothing, useLibrary } from './library.ts';
import { parseStored, readWithProgress, requestShow } from './open.ts';

export const MAX_NAME_LENGTH = 120;
const DELETED_TOPIC = 'deleted';

export function renameRecording(id: string, typed: string): void {
  const name = typed.trim();
  if (!name) return;
  changeEntry(id, { name });
  inTurn(() => renameStored(id, name)).catch((error) =>
    showError('rename', 'The new name could not be stored.', error),
  );
}

function unlist(id: string): void {
  const { entries, open } = useLibrary.getState();
  if (open?.id === id) showNothing();
  setEntries(entries.filter((entry) => entry.id !== id));
  forget(id);
}

async function restore(entry: Entry, copy: Recording | StoredFile): Promise<void> {
  dismissMessage(DELETED_TOPIC);
  const showIfWanted = requestShow();
  const recording =
    'runs' in copy ? copy : await readWithProgress(entry.name, (options) => parseStored(copy, options));
  if (!recording) return;
  setEntries([entry, ...useLibrary.getState().entries.filter(({ id }) => id !== entry.id)]);
  keep(entry.id, recording);
  showIfWanted(entry.id, recording);
}

/** Deletes at once and offers to undo it, which is quicker than asking first. */
export async function deleteRecording(id: string): Promise<void> {
  const entry = entryById(id);
  if (!entry) return;
  const held = inMemory(id);
  unlist(id);
  try {
    const copy = await inTurn(async () => {
      // A damaged recording has no copy to bring back, and can be deleted all the same.
      const copy = held ?? (await readStored(id).catch(() => undefined));
      await deleteStored(id);
      return copy;
    });
    const action = copy && { label: 'Undo', run: () => restore(entry, copy) };
    showMessage({ topic: DELETED_TOPIC, tone: 'info', text: `Deleted “${entry.name}”.`, action });
    keepFailed();
  } catch (error) {
    showError(DELETED_TOPIC, `Could not delete “${entry.name}” from the browser’s storage.`, error);
  }
}

export async function deleteAllRecordings(): Promise<void> {
  const ids = useLibrary.getState().entries.map(({ id }) => id);
  for (const id of ids) unlist(id);
  dismissMessage(DELETED_TOPIC);
  await inTurn(() => Promise.all(ids.map(deleteStored))).catch((error) =>
    showError(DELETED_TOPIC, 'Could not delete the recordings from the browser’s storage.', error),
  );
}
