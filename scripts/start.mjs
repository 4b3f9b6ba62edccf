// Plain JavaScript, because it runs before anything is installed.
import { ensureBrowsers } from './setup/browsers.mjs';
import { ensurePackages } from './setup/packages.mjs';
import { buildProject, runScript } from './setup/run.mjs';

await runScript(async () => {
  ensurePackages();
  await ensureBrowsers(['chromium']);
  buildProject();
  const { register } = await import('tsx/esm/api');
  register();
  const { showDemo } = await import('./demo/show-demo.ts');
  await showDemo();
});
