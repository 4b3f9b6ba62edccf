// Plain JavaScript, because it runs before anything is installed.
import { ensurePackages } from './setup/packages.mjs';
import { buildProject, runScript } from './setup/run.mjs';

await runScript(async () => {
  ensurePackages();
  buildProject('chrome', 'firefox');
  const { writeStoreFiles } = await import('./store/store-files.mjs');
  for (const path of writeStoreFiles('artifacts')) console.log(`Wrote ${path}`);
});
