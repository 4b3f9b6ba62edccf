import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { InputError } from '../../session/input-error.ts';

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

interface Resource {
  type: string;
  open(): Readable;
}

/** Lists the files up front, so that no request's path ever reaches the file system. */
async function listViewer(folder: string): Promise<Map<string, Resource>> {
  const resources = new Map<string, Resource>();
  for (const name of await readdir(folder, { recursive: true })) {
    const path = join(folder, name);
    if (!(await stat(path)).isFile()) continue;
    resources.set(name === 'index.html' ? '/' : `/${name.replaceAll(sep, '/')}`, {
      type: CONTENT_TYPES[extname(name)] ?? 'application/octet-stream',
      open: () => createReadStream(path),
    });
  }
  return resources;
}

/** A page elsewhere can point its own name at 127.0.0.1, but it cannot change the Host that it sends. */
function isLoopbackHost({ headers }: IncomingMessage): boolean {
  // Any port will do, since a forwarded one differs from ours.
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '');
}

function respond(resources: Map<string, Resource>, request: IncomingMessage, response: ServerResponse): void {
  const refuse = (status: number): void => void response.writeHead(status, HEADERS).end();
  const resource = resources.get((request.url ?? '').split('?')[0]);
  if (!isLoopbackHost(request)) refuse(403);
  else if (request.method !== 'GET' && request.method !== 'HEAD') refuse(405);
  else if (!resource) refuse(404);
  else {
    response.writeHead(200, { ...HEADERS, 'Content-Type': resource.type });
    // A download that the browser abandons needs no answer.
    pipeline(resource.open(), response, () => {});
  }
}

/** Serves the panel, with the recording at `./session`, on loopback. Resolves to its URL. */
export async function serveViewer(folder: string, sessionParts: string[], port: number): Promise<string> {
  const resources = await listViewer(folder);
  resources.set('/session', { type: CONTENT_TYPES['.json'], open: () => Readable.from(sessionParts) });
  const server = createServer((request, response) => respond(resources, request, response));
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot listen on port ${port} (${error.code}); choose another with --port.`);
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
