import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, realpath, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { copyApp } from './copy-app.ts';

const NEXT = createRequire(import.meta.url).resolve('next/dist/bin/next');

/** Next.js asks the npm registry for its latest version, and has no setting against that. */
const LOOPBACK_ONLY = `
  const realFetch = globalThis.fetch;
  globalThis.fetch = (input, init) =>
    /^https?:\\/\\/(?!127\\.0\\.0\\.1|localhost)/.test(input?.url ?? input)
      ? Promise.reject(new Error('Tests stay on this machine.'))
      : realFetch(input, init);`;

interface NextOptions {
  /** `profiling` is `next build --profile`. */
  build: 'development' | 'profiling' | 'production';
  /** Further files, by their path in the app. */
  files?: Record<string, string>;
}

interface NextServer {
  /** Ends with a slash. */
  url: string;
  close(): Promise<void>;
}

/** Turbopack refuses to follow a link out of its root, and `node_modules` may be one. */
async function rootAround(directory: string): Promise<string> {
  const packages = await realpath(NEXT);
  let root = directory;
  while (relative(root, packages).startsWith('..')) root = dirname(root);
  return root;
}

function runNext(directory: string, args: string[]): { child: ChildProcess; output: () => string } {
  const child = spawn(process.execPath, [NEXT, ...args], {
    cwd: directory,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      ...process.env,
      NODE_ENV: args[0] === 'dev' ? 'development' : 'production',
      NODE_OPTIONS: `--require ${JSON.stringify(join(directory, 'loopback-only.cjs'))}`,
      NEXT_TELEMETRY_DISABLED: '1',
      NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
      NO_COLOR: '1',
    },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return { child, output: () => output };
}

/** Builds a copy of the App Router project in `source`, and serves it on a free loopback port. */
export async function serveNext(source: URL, options: NextOptions): Promise<NextServer> {
  const { build, files } = options;
  const directory = await copyApp(source);
  const config = {
    productionBrowserSourceMaps: true,
    devIndicators: false,
    turbopack: { root: await rootAround(directory) },
    experimental: { cpus: 1 },
  };
  for (const [path, text] of Object.entries({
    'package.json': '{ "private": true }',
    'next.config.mjs': `export default ${JSON.stringify(config)};`,
    'loopback-only.cjs': LOOPBACK_ONLY,
    ...files,
  })) {
    await mkdir(dirname(join(directory, path)), { recursive: true });
    await writeFile(join(directory, path), text);
  }

  if (build !== 'development') {
    const profile = build === 'profiling' ? ['--profile'] : [];
    const { child, output } = runNext(directory, ['build', ...profile]);
    const [status] = await once(child, 'close');
    if (status !== 0) throw new Error(`next build failed:\n${output()}`);
  }

  const command = build === 'development' ? ['dev'] : ['start'];
  const { child, output } = runNext(directory, [...command, '--hostname', '127.0.0.1', '--port', '0']);
  const exited = once(child, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout?.on('data', () => {
      const address = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s.exec(output())?.[1];
      if (address) resolve(`${address}/`);
    });
    exited.then(() => reject(new Error(`Next.js stopped:\n${output()}`)));
  });
  return {
    url,
    async close() {
      child.kill();
      await exited;
      await rm(directory, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
