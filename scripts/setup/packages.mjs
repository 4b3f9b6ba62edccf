import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, SetupError } from './run.mjs';

/**
 * The parts of package.json and package-lock.json that matter here.
 * @typedef {object} Manifest
 * @property {string} [version]
 * @property {boolean} [optional]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, Manifest>} [packages]
 */

/**
 * @param {string} path
 * @returns {Manifest | undefined} undefined for a file that is missing or damaged
 */
function readManifest(path) {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

/**
 * Says why the installed packages will not do, or returns undefined if they will.
 * @param {string} root
 * @returns {string | undefined}
 */
function whyInstall(root) {
  // npm writes this file last, so an interrupted install lacks it.
  if (!existsSync(join(root, 'node_modules/.package-lock.json'))) return 'they are not installed';
  const project = readManifest(join(root, 'package.json'));
  const wanted = Object.keys({ ...project?.dependencies, ...project?.devDependencies });
  const missing = wanted.find((name) => !existsSync(join(root, 'node_modules', name, 'package.json')));
  if (missing) return `${missing} is missing`;
  const locked = Object.entries(readManifest(join(root, 'package-lock.json'))?.packages ?? {});
  const stale = locked.find(
    ([path, { version, optional }]) =>
      path !== '' && !optional && readManifest(join(root, path, 'package.json'))?.version !== version,
  );
  return stale && `${stale[0]} is not the locked version`;
}

/** @returns {void} */
function requireNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  throw new SetupError(`This is Node.js ${process.versions.node}. Install Node.js 20.19, or 22.12 or later.`);
}

/**
 * Installs the npm packages if they are missing or stale.
 * @param {string} [root]
 * @returns {void}
 */
export function ensurePackages(root = ROOT) {
  requireNode();
  const reason = whyInstall(root);
  if (reason === undefined) return;
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.warn(`node_modules links to another folder, so it is left alone, although ${reason}.`);
    return;
  }

  console.error(`Installing the npm packages, because ${reason}.`);
  // No dependency needs its install script, and our own `prepare` would only build twice.
  const flags = ['--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'];
  // web-ext's helpers for Android ask for a newer Node.js, in screens of warnings that do not concern us.
  flags.push('--loglevel=error');
  // An npm that is running this script hands its own flags down.
  flags.push('--no-dry-run', '--no-global', '--no-json');
  /** @type {(...args: string[]) => boolean} */
  const npm = (...args) =>
    run('npm', [...args, ...flags], {
      cwd: root,
      stdio: ['ignore', 2, 2],
      shell: process.platform === 'win32',
    });
  if (npm('ci')) return;
  // A lock file can pass where it was written and fail elsewhere, over another platform's optional packages.
  console.error('`npm ci` failed; trying `npm install`, which leaves the lock file as it is.');
  if (npm('install', '--no-save') || npm('install', '--no-package-lock')) return;
  throw new SetupError(
    'The npm packages could not be installed. Mend what npm reports above, then try again.',
  );
}
