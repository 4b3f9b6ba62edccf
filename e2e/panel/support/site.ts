import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, type Rolldown } from 'vite';
import { type Route, serve, type TestServer } from '../../support/serve.ts';

const VIEWER = join(import.meta.dirname, '../../../dist/viewer');

function viewerRoutes(): Record<string, Route> {
  const files = readdirSync(VIEWER, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    paths.map((path) => [`/${relative(VIEWER, path).replaceAll('\\', '/')}`, { body: readFileSync(path) }]),
  );
}

async function scriptedRoutes(): Promise<Record<string, Route>> {
  const { output } = (await build({
    root: import.meta.dirname,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: {
      write: false,
      reportCompressedSize: false,
      rolldownOptions: { input: join(import.meta.dirname, 'scripted.html') },
    },
  })) as Rolldown.RolldownOutput;
  return Object.fromEntries(
    output.map((file) => [`/${file.fileName}`, { body: file.type === 'chunk' ? file.code : file.source }]),
  );
}

/** The built viewer at `/index.html`, and the panel over a scripted page at `/scripted.html`. */
export async function serveSite(): Promise<TestServer> {
  return serve({ ...(await scriptedRoutes()), ...viewerRoutes() });
}
