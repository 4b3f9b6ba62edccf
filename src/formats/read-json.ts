import { InputError, within } from '../session/input-error.ts';
import { decodeFile } from './input/decode.ts';
import { expectEnd, parseSpan, scanDocument } from './input/scan-json.ts';

/** Reads a small JSON file, such as budgets, however it was saved. */
export async function readJson(input: Uint8Array | string): Promise<unknown> {
  const { bytes, broken } = await decodeFile(input);
  const document = scanDocument(bytes);
  if (document.cut || broken) throw new InputError('The file is cut short: its JSON never closes.');
  expectEnd(bytes, document);
  return within('The file cannot be read', () => parseSpan(bytes, document, 16));
}
