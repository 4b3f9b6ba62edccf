import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bundleApp } from '../../support/bundle-app.ts';

/** Chromium runs the scripts of extensions in the order of their ids, and an id is the hash of a key. */
function keyWithHash(prefix: string): string {
  for (let count = 0; ; count++) {
    if (createHash('sha256').update(`key ${count}`).digest('hex').startsWith(prefix))
      return btoa(`key ${count}`);
  }
}

/** Writes an extension that runs React DevTools' real hook and backend as early as the real one does. */
export async function writeReactDevtools(folder: string, order?: 'before' | 'after'): Promise<string> {
  const { js } = await bundleApp({ entry: 'bench/overhead/peers/react-devtools.js', build: 'production' });
  const manifest = {
    manifest_version: 3,
    name: 'React DevTools stand-in',
    version: '1.0',
    key: keyWithHash(order === 'before' ? '0000' : 'ffff'),
    content_scripts: [{ js: ['hook.js'], world: 'MAIN', matches: ['<all_urls>'], run_at: 'document_start' }],
  };
  const noteOrder =
    "window.devtoolsCame = Symbol.for('render-profiler.hook') in window ? 'after' : 'before';";
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'manifest.json'), JSON.stringify(manifest));
  await writeFile(join(folder, 'hook.js'), `${noteOrder}\n${js}`);
  return folder;
}
