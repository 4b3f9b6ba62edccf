import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'rolldown';
import { type ReactBuild, type ReactVersion, reactVersionPlugin } from './react-versions.ts';

export { REACT_VERSIONS, type ReactBuild, type ReactVersion } from './react-versions.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const CACHE = join(ROOT, '.cache/apps');

export interface AppOptions {
  /** A path, absolute or from the repository's root, or a file URL. */
  entry: string | URL;
  /** The newest by default. */
  react?: ReactVersion;
  /** `development` by default. */
  build?: ReactBuild;
  minify?: boolean;
  sourcemap?: boolean;
  /** Packages to leave out, which the app loads only on demand. */
  external?: string[];
  /** Further rolldown plugins. An app that has any is never cached. */
  plugins?: Plugin[];
}

interface BundledApp {
  /** One classic script. With a map, it ends by naming `app.js.map`. */
  js: string;
  /** Every imported stylesheet, as written. */
  css: string;
  map?: string;
}

interface CacheEntry {
  app: BundledApp;
  inputs: string[];
  inputsHash: string;
}

/**
 * Bundles a test app for one version and build of React. The app imports `react` and `react-dom` as usual,
 * and `mount` from `test-app/mount`.
 */
export async function bundleApp(options: AppOptions): Promise<BundledApp> {
  const entry = options.entry instanceof URL ? fileURLToPath(options.entry) : resolve(ROOT, options.entry);
  if (options.plugins) return (await bundle(entry, options)).app;

  const file = join(CACHE, `${hash(JSON.stringify({ ...options, entry }))}.json`);
  if (existsSync(file)) {
    const cached: CacheEntry = JSON.parse(await readFile(file, 'utf8'));
    if (cached.inputsHash === (await hashFiles(cached.inputs))) return cached.app;
  }
  const fresh = await bundle(entry, options);
  await mkdir(CACHE, { recursive: true });
  // Renamed into place, so that another worker never reads half a file.
  const draft = `${file}.${crypto.randomUUID()}`;
  await writeFile(draft, JSON.stringify(fresh));
  await rename(draft, file);
  return fresh.app;
}

async function bundle(entry: string, options: AppOptions): Promise<CacheEntry> {
  const { react = '19', build: reactBuild = 'development', minify = false, sourcemap = false } = options;
  const mode = reactBuild === 'development' ? 'development' : 'production';
  const sheets = new Map<string, string>();
  const { output } = await build({
    input: entry,
    cwd: ROOT,
    external: options.external,
    platform: 'browser',
    tsconfig: false,
    logLevel: 'silent',
    write: false,
    resolve: { conditionNames: ['browser', mode, 'import', 'require', 'default'] },
    transform: { define: { 'process.env.NODE_ENV': JSON.stringify(mode) }, jsx: 'react-jsx' },
    plugins: [...(options.plugins ?? []), reactVersionPlugin(react, reactBuild), collectSheets(sheets)],
    output: { dir: ROOT, entryFileNames: 'app.js', format: 'iife', minify, sourcemap },
  });
  const [script] = output;
  const ownFiles = [...script.moduleIds, ...sheets.keys()].filter(
    (id) => !id.includes('node_modules') && !id.startsWith('\0'),
  );
  const bundler = ['package-lock.json', 'e2e/support/bundle-app.ts', 'e2e/support/react-versions.ts'];
  const inputs = [entry, ...ownFiles, ...bundler.map((path) => join(ROOT, path))];
  return {
    app: { js: script.code, css: [...sheets.values()].join('\n'), map: script.map?.toString() },
    inputs,
    inputsHash: await hashFiles(inputs),
  };
}

function collectSheets(sheets: Map<string, string>): Plugin {
  return {
    name: 'collect-sheets',
    load: {
      filter: { id: /\.css$/ },
      async handler(id) {
        sheets.set(id, await readFile(id, 'utf8'));
        return { code: '', moduleType: 'js' };
      },
    },
  };
}

async function hashFiles(paths: string[]): Promise<string> {
  const texts = await Promise.all(paths.map((path) => (existsSync(path) ? readFile(path, 'utf8') : '')));
  return hash(texts.join('\0'));
}

function hash(text: string): string {
  return createHash('sha1').update(text).digest('hex');
}
