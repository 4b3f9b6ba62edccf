import { EXPORTERS, type ExportFormat } from '../../src/formats/exporters.ts';
import { createPace, type ReadOptions } from '../../src/formats/input/pace.ts';
import type { Recording } from '../../src/session/recording.ts';
import { dismissMessage, showError, showMessage } from '../store/messages.ts';
import { runTask } from '../store/tasks.ts';
import { fileStem } from './file-names.ts';
import { entryById, useLibrary } from './library.ts';

const TOPIC = 'export';
const PIECE_LENGTH = 2 ** 20;
/** Long enough for a "Save as" dialog to be answered. */
const DOWNLOAD_LIFE_MS = 300_000;

/** Hands the text to the browser a piece at a time, so the panel neither blocks nor holds it all. */
async function toBlob(parts: Iterable<string>, type: string, { signal }: ReadOptions): Promise<Blob> {
  const pace = createPace({ signal });
  const pieces: BlobPart[] = [];
  let text = '';
  for (const part of parts) {
    text += part;
    if (text.length < PIECE_LENGTH) continue;
    pieces.push(new Blob([text]));
    text = '';
    await pace(0);
  }
  return new Blob([...pieces, text], { type });
}

function download(blob: Blob, fileName: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}

export async function exportRecording(
  name: string,
  recording: Recording,
  format: ExportFormat = 'session',
  run = 0,
): Promise<void> {
  const { extension, mimeType, write } = EXPORTERS[format];
  const fileName = fileStem(name) + extension;
  dismissMessage(TOPIC);
  try {
    const named = { ...recording, header: { ...recording.header, name } };
    const blob = await runTask(`Writing ${fileName}`, (options) =>
      toBlob(write(named, run), mimeType, options),
    );
    if (!blob) return;
    download(blob, fileName);
    if (recording.header.previews && format === 'session') {
      const text = `${fileName} holds previews of the app’s values. Check it before you share it.`;
      showMessage({ topic: TOPIC, tone: 'warning', text });
    }
  } catch (error) {
    showError(TOPIC, `Could not write ${fileName}.`, error);
  }
}

export function exportOpen(format: ExportFormat = 'session'): void {
  const { open } = useLibrary.getState();
  if (open) exportRecording(entryById(open.id)?.name ?? '', open.recording, format, open.run);
}
