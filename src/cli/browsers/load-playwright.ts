import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { BrowserType } from 'playwright-core';
import { packageFile } from '../../playwright/package-file.ts';
import { requireFirst } from '../../playwright/require-first.ts';
import { InputError } from '../../session/input-error.ts';
import { tell } from '../io/terminal.ts';
import { thisMachine, userCacheFolder } from './places.ts';

const PACKAGES = ['playwright-core', 'playwright', '@playwright/test'];
const NO_INSTALL = 'RENDER_PROFILER_NO_INSTALL';

function chromiumFrom(folder: string): BrowserType | undefined {
  return requireFirst<{ chromium: BrowserType }>(join(folder, 'package.json'), PACKAGES)?.chromium;
}

/** Installs beside the folder and then renames, so that no other run ever sees half of it. */
function install(spec: string, folder: string): void {
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    writeFileSync(join(draft, 'package.json'), '{}\n');
    const flags = ['--prefix=.', '--ignore-scripts', '--no-audit', '--no-fund', '--fetch-retries=1'];
    const shell = process.platform === 'win32';
    if (spawnSync('npm', ['install', spec, ...flags], { cwd: draft, stdio: 'ignore', shell }).status !== 0)
      return;
    if (chromiumFrom(folder)) return;
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/**
 * Playwright is an optional peer, so that a user of the monitor gets no browser driver. This takes the
 * project's copy, or else keeps the version that we test with in the user's cache folder.
 */
export function loadChromiumDriver(): BrowserType {
  const { devDependencies } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
  const version: string = devDependencies['playwright-core'];
  const cache = join(userCacheFolder(thisMachine()), 'render-profiler', `playwright-core-${version}`);
  const found = chromiumFrom(process.cwd()) ?? chromiumFrom(packageFile('.')) ?? chromiumFrom(cache);
  if (found) return found;

  const advice = 'Add it to the project with `npm install --save-dev playwright-core`.';
  if (process.env[NO_INSTALL]) throw new InputError(`Recording needs Playwright. ${advice}`);
  tell(`Installing playwright-core ${version} into ${cache}, once. ${NO_INSTALL}=1 turns this off.`);
  install(`playwright-core@${version}`, cache);
  const installed = chromiumFrom(cache);
  if (!installed) throw new InputError(`npm could not install playwright-core. ${advice}`);
  return installed;
}
