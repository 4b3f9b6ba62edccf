// npm runs this before it packs the library, or installs it from a git URL or a folder.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ensurePackages } from './setup/packages.mjs';
import { buildProject, ROOT, runScript } from './setup/run.mjs';

await runScript(async () => {
  if (!existsSync(join(ROOT, 'node_modules/vite'))) ensurePackages();
  buildProject('recorder', 'viewer', 'lib', 'types');
});
