import type { BuildOptions } from '../../demo/build.ts';
import { type DemoServer, serveDemo } from '../../demo/serve.ts';

const servers = new Map<BuildOptions['build'], Promise<DemoServer>>();

/** The demo's address. Each build is made once for all the specs of a worker, and served until that exits. */
export async function demoUrl(build: BuildOptions['build']) {
  const server = servers.get(build) ?? serveDemo({ build });
  servers.set(build, server);
  return (await server).url;
}
