import { InputError } from '../session/input-error.ts';
import { addNotice, type Recording } from '../session/recording.ts';
import { decodeFile } from './input/decode.ts';
import { createPace, type ReadOptions } from './input/pace.ts';
import {
  expectEnd,
  findMembers,
  isArrayAt,
  isObjectAt,
  type Span,
  scanDocument,
  skipSpace,
} from './input/scan-json.ts';
import { readMonitorBatches } from './monitor-batches.ts';
import { readDevtoolsExport } from './react-devtools/read-export.ts';
import {
  isSessionFile,
  readMember,
  readSessionFile,
  readUntouchedSessionFile,
  SESSION_KEYS,
} from './session-file.ts';

/** Other JSON that people are likely to open by mistake, by a key that gives it away. */
const OTHER_FILES: Record<string, string> = {
  traceEvents: 'a Chrome trace',
  ph: 'a Chrome trace',
  profiles: 'a speedscope profile',
  threads: 'a Firefox Profiler file',
  timeDeltas: 'a CPU profile',
  log: 'a HAR file',
  lighthouseVersion: 'a Lighthouse report',
  components: 'a budgets file or a report',
};
const KEYS = [...SESSION_KEYS, 'dataForRoots', 'batchId', ...Object.keys(OTHER_FILES)];

function refusal(members: Map<string, Span>, cut: boolean): InputError {
  const key = Object.keys(OTHER_FILES).find((each) => members.has(each));
  if (cut && !key) return new InputError('The file is cut short, and what is left cannot be read.');
  return new InputError(
    `The file ${key ? `looks like ${OTHER_FILES[key]}` : 'is JSON'}, not a recording. Render Profiler reads its own session files, React DevTools exports and the monitor's batches.`,
  );
}

/**
 * Reads a session file, a React DevTools export or the monitor's batches, however they were saved.
 * Rejects with an `InputError` that names the cause.
 */
export async function readRecording(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<Recording> {
  const { bytes, broken } = await decodeFile(input, options.signal);
  const pace = createPace(options);
  const untouched = broken ? undefined : await readUntouchedSessionFile(bytes, pace);
  if (untouched) return untouched;

  const document = scanDocument(bytes);
  const cut = document.cut || broken;
  const isList = isArrayAt(bytes, document.start);
  const firstObject = isList ? skipSpace(bytes, document.start + 1) : document.start;
  const members = isObjectAt(bytes, firstObject)
    ? findMembers(bytes, firstObject, KEYS)
    : new Map<string, Span>();
  const dataForRoots = members.get('dataForRoots');

  let recording: Recording;
  if (members.has('batchId')) {
    if (isList) expectEnd(bytes, document);
    recording = await readMonitorBatches(bytes, document, pace);
  } else if (!isList && isSessionFile(bytes, members)) {
    expectEnd(bytes, document);
    ({ recording } = await readSessionFile(bytes, members, pace));
    if (cut && recording.chunks.length === 0) throw refusal(members, cut);
  } else if (!isList && dataForRoots && !cut) {
    expectEnd(bytes, document);
    recording = await readDevtoolsExport(bytes, readMember(bytes, members, 'version'), dataForRoots, pace);
  } else {
    throw refusal(members, cut);
  }
  if (cut)
    addNotice(recording, { kind: 'gap', message: 'The file is cut short. This is all that it holds.' });
  return recording;
}
