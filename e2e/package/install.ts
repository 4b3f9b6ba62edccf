import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../cli/run-cli.ts';

/** Gives the project this clone's copy of each package. */
export function addPackages(project: string, names: string[]) {
  for (const name of names) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
  }
}

/**
 * Unpacks what `npm pack` writes into an empty project, beside the dependencies that it declares and no others.
 * That is what `npm install` does, without the need for a registry. Returns the package's folder.
 */
export function installPacked(project: string) {
  const folder = join(project, 'node_modules/render-profiler');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const packed = execFileSync(
    'npm',
    ['pack', '--ignore-scripts', '--silent', `--pack-destination=${project}`],
    {
      cwd: ROOT,
      encoding: 'utf8',
      shell: process.platform === 'win32',
    },
  );
  execFileSync('tar', ['-xzf', join(project, packed.trim()), '-C', folder, '--strip-components=1']);
  addPackages(
    project,
    Object.keys(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).dependencies),
  );
  return folder;
}
