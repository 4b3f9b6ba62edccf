import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Something that the person has to mend; it is printed without a stack. */
export class SetupError extends Error {}

/**
 * Runs a program in the project's folder, on this terminal, and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function run(program, args, options = {}) {
  const env = { ...process.env, ...options.env };
  const { status, signal } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options, env });
  if (signal === 'SIGINT') process.exit(130);
  return status === 0;
}

/**
 * Runs an installed package's command through Node, which needs neither PATH nor a shell.
 * @param {string} packageName
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function runPackage(packageName, args, options) {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const script = typeof bin === 'string' ? bin : Object.values(bin)[0];
  return run(process.execPath, [join(folder, script), ...args], options);
}

/**
 * Builds the targets, by default all. It logs to standard error, since scripts read the output of `npm pack`.
 * @param {string[]} targets
 * @returns {void}
 */
export function buildProject(...targets) {
  if (runPackage('tsx', ['scripts/build.ts', ...targets], { stdio: ['ignore', 2, 2] })) return;
  throw new SetupError('The build failed; see above.');
}

/**
 * Runs a script's body, and turns a `SetupError` into its message and exit status 1.
 * @param {() => Promise<void>} body
 * @returns {Promise<void>}
 */
export async function runScript(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
