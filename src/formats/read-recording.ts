import { InputError } from '../session/input-error.ts';
import { addNotice, type Recording } from '../session/recording.ts';
import { decodeFile } from './input/decode.ts';
import { createPace, type ReadOptions } from './input/pace.ts';
import { expectEnd, findMembers, isObjectAt, scanDocument } from './input/scan-json.ts';
import { isSessionFile, readSessionFile, SESSION_KEYS } from './session-file.ts';

export async function readRecording(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<Recording> {
  const { bytes, broken } = await decodeFile(input, options.signal);
  const document = scanDocument(bytes);
  const members = isObjectAt(bytes, document.start)
    ? findMembers(bytes, document.start, SESSION_KEYS)
    : new Map();
  if (!isSessionFile(bytes, members)) throw new InputError('The file is JSON, but not a recording.');
  expectEnd(bytes, document);
  const recording = await readSessionFile(bytes, members, createPace(options));
  if (document.cut || broken) addNotice(recording, { kind: 'gap', message: 'The file is cut short.' });
  return recording;
}
