import { cp, mkdir, mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COPIES = fileURLToPath(new URL('../../.cache/pages', import.meta.url));

/** A copy that a test or a framework may write in. It is inside the repository, so that packages resolve. */
export async function copyApp(source: URL): Promise<string> {
  await mkdir(COPIES, { recursive: true });
  const directory = await mkdtemp(join(COPIES, 'app-'));
  await cp(source, directory, { recursive: true });
  return directory;
}
