import type { BrowserContextOptions } from 'playwright-core';
import * as v from 'valibot';
import { readJson } from '../../formats/read-json.ts';
import { InputError } from '../../session/input-error.ts';
import { readFileAs } from '../io/files.ts';

type StorageState = Exclude<BrowserContextOptions['storageState'], string | undefined>;

// Only the outline; Playwright checks each cookie and origin itself.
const OutlineSchema = v.union([
  v.object({ cookies: v.array(v.any()) }),
  v.object({ origins: v.array(v.any()) }),
]);

export function readStorageState(path: string): Promise<StorageState> {
  return readFileAs(path, async (bytes) => {
    // The reader's own message may quote the file, which holds credentials.
    const state = await readJson(bytes).catch(() => undefined);
    if (!v.is(OutlineSchema, state)) throw new InputError('it is not a Playwright storage state file');
    return state as StorageState;
  });
}
