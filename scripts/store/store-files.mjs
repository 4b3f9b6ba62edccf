import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { zipSync } from 'fflate';
import { ROOT, runPackage, SetupError } from '../setup/run.mjs';

/** What `npm ci && npm run build` needs. Listed, so that nothing else in a working folder is sent to a store. */
const SOURCE = [
  'background',
  'content-script',
  'icons',
  'panel',
  'scripts',
  'src',
  '.npmrc',
  'LICENSE',
  'PRIVACY.md',
  'README.md',
  'THIRD-PARTY-NOTICES.md',
  'manifest.json',
  'package-lock.json',
  'package.json',
  'tsconfig.json',
  'vite.config.ts',
];

/**
 * @param {string} folder
 * @param {string[]} names Files and folders in it.
 * @returns {Record<string, Uint8Array>} Every file among and under them, by its path from `folder`.
 */
function readTree(folder, names = readdirSync(folder)) {
  /** @type {(name: string) => string[]} */
  const walk = (name) =>
    statSync(join(folder, name)).isDirectory()
      ? readdirSync(join(folder, name)).flatMap((child) => walk(`${name}/${child}`))
      : [name];
  const paths = names.flatMap(walk).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

/**
 * Lints the built extension, and writes the two store zips and the source archive for Mozilla's review.
 * @param {string} outFolder
 * @returns {string[]} Their paths.
 */
export function writeStoreFiles(outFolder) {
  const lint = ['lint', '--source-dir=dist/firefox', '--no-config-discovery'];
  if (!runPackage('web-ext', lint, { env: { NO_UPDATE_NOTIFIER: '1' } })) {
    throw new SetupError('web-ext lint found errors; see above.');
  }
  const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const licence = readTree(ROOT, ['LICENSE']);
  const archives = {
    chrome: { ...readTree(join(ROOT, 'dist/chrome')), ...licence },
    firefox: { ...readTree(join(ROOT, 'dist/firefox')), ...licence },
    source: readTree(ROOT, SOURCE),
  };
  mkdirSync(resolve(ROOT, outFolder), { recursive: true });
  return Object.entries(archives).map(([kind, files]) => {
    const path = join(outFolder, `${name}-${version}-${kind}.zip`);
    // A fixed date makes the same files give the same zip.
    writeFileSync(resolve(ROOT, path), zipSync(files, { mtime: new Date(2000, 0) }));
    return path;
  });
}
