import { checkFileSize } from '../../src/formats/input/decode.ts';
import type { ReadOptions } from '../../src/formats/input/pace.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import { addNotice, type Recording } from '../../src/session/recording.ts';
import { readStored, type StoredFile } from '../storage/database.ts';
import { dismissMessage, showError, showMessage } from '../store/messages.ts';
import { runTask } from '../store/tasks.ts';
import { nameOfFile } from './file-names.ts';
import { holdInMemory, inMemory, inTurn, keep, noteLoaded } from './keep.ts';
import { addEntry, entryById, show } from './library.ts';
import { useRecorder } from './recorder.ts';

const TOPIC = 'open';

async function readBlob(file: Blob, options: ReadOptions): Promise<Recording> {
  checkFileSize(file.size);
  return readRecording(new Uint8Array(await file.arrayBuffer()), options);
}

export async function parseStored({ file, complete }: StoredFile, options: ReadOptions): Promise<Recording> {
  const recording = await readBlob(file, options);
  if (!complete) {
    const message =
      'This recording ends early: the panel closed, or the disk was full, before all of it was stored.';
    addNotice(recording, { kind: 'gap', message });
  }
  return recording;
}

/** Resolves to undefined when it is cancelled, or fails and has said why. */
export async function readWithProgress(
  name: string,
  read: (options: ReadOptions) => Promise<Recording | undefined>,
): Promise<Recording | undefined> {
  try {
    return await runTask(`Opening ${name}`, read);
  } catch (error) {
    showError(`${TOPIC}/${name}`, `Could not open ${name}.`, error);
    return undefined;
  }
}

export async function loadKept(id: string): Promise<Recording | undefined> {
  const recording =
    inMemory(id) ??
    (await readWithProgress(entryById(id)?.name ?? 'the recording', async (options) =>
      parseStored(await inTurn(() => readStored(id)), options),
    ));
  if (recording) noteLoaded(id, recording);
  return recording;
}

let lastRequest = 0;

/** Returns a function that shows a recording, unless the user has asked for another or begun one since. */
export function requestShow(): (id: string, recording: Recording) => void {
  const request = ++lastRequest;
  return (id, recording) => {
    if (request === lastRequest && useRecorder.getState().phase === 'idle') show(id, recording);
  };
}

export async function openKept(id: string): Promise<void> {
  dismissMessage(TOPIC);
  const showIfWanted = requestShow();
  const recording = await loadKept(id);
  if (recording && entryById(id)) showIfWanted(id, recording);
}

/** Adds a file to the kept recordings without showing it. */
export async function addFile(file: File): Promise<{ id: string; recording: Recording } | undefined> {
  const recording = await readWithProgress(file.name, (options) => readBlob(file, options));
  if (!recording) return undefined;
  const id = addEntry(nameOfFile(file.name, recording.header.name), recording);
  keep(id, recording);
  return { id, recording };
}

/** Keeps every file that can be read, and shows the last of them. */
export async function importFiles(files: File[]): Promise<void> {
  dismissMessage(TOPIC);
  const showIfWanted = requestShow();
  for (const file of files) {
    const added = await addFile(file);
    if (!added) continue;
    showIfWanted(added.id, added.recording);
    if (useRecorder.getState().phase !== 'idle') {
      showMessage({
        topic: `${TOPIC}/${file.name}`,
        tone: 'info',
        text: `${file.name} is kept. Open it after you press Stop.`,
      });
    }
  }
}

/** Opens what the page's own server offers, if anything. It is on disk already, so it is not stored. */
export async function openServed(url: string): Promise<void> {
  const showIfWanted = requestShow();
  const recording = await readWithProgress('the session', async (options) => {
    // A page opened from disk cannot fetch at all, which is the same as having no session.
    const response = await fetch(url, { signal: options.signal }).catch(() => undefined);
    if (!response || response.status === 404) return undefined;
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return readBlob(await response.blob(), options);
  });
  if (!recording) return;
  const id = addEntry(recording.header.name || 'Session', recording);
  holdInMemory(id, recording);
  showIfWanted(id, recording);
}
