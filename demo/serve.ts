import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { json } from 'node:stream/consumers';
import { type BuildOptions, buildDemo } from './build.ts';

const MAX_BATCHES = 1000;
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.map': 'application/json',
};

export interface DemoServer {
  /** Ends with a slash. */
  url: string;
  close(): Promise<void>;
}

/** Takes the monitor's batches by POST, and gives the latest back by GET, as JSON Lines. */
async function collect(batches: string[], request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'POST') {
    response.writeHead(200, { 'content-type': 'text/plain; charset=utf-8' }).end(batches.join(''));
    return;
  }
  try {
    batches.push(`${JSON.stringify(await json(request))}\n`);
    if (batches.length > MAX_BATCHES) batches.shift();
    response.writeHead(204).end();
  } catch {
    response.writeHead(400).end('The body is not JSON.');
  }
}

/** Builds the demo and serves it on a free loopback port. */
export async function serveDemo(options: BuildOptions = {}): Promise<DemoServer> {
  const files = await buildDemo(options);
  const batches: string[] = [];
  const server = createServer((request, response) => {
    const [path] = (request.url ?? '/').split('?');
    if (path === '/api/metrics') return void collect(batches, request, response);
    const name = path === '/' ? '/index.html' : path;
    if (!files.has(name)) return void response.writeHead(404).end();
    response.writeHead(200, { 'content-type': `${CONTENT_TYPES[extname(name)]}; charset=utf-8` });
    response.end(files.get(name));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
