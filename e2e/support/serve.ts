import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { type AppOptions, bundleApp } from './bundle-app.ts';

type Headers = Record<string, string>;

export type Route =
  | string
  | { body: string | Uint8Array; status?: number; headers?: Headers }
  | ((request: IncomingMessage, response: ServerResponse) => void);

export interface TestServer {
  /** Ends with a slash. */
  url: string;
  /** By path, such as `/app.js`. A test may change them while the server runs. */
  routes: Record<string, Route>;
  close(): Promise<void>;
}

const CONTENT_TYPES: Headers = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves `routes` on a free loopback port, with `headers` on every response. */
export async function serve(routes: Record<string, Route>, headers: Headers = {}): Promise<TestServer> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1');
    const route = routes[pathname] ?? { body: '', status: pathname === '/favicon.ico' ? 204 : 404 };
    response.setHeader('content-type', `${CONTENT_TYPES[extname(pathname)] ?? 'text/html'}; charset=utf-8`);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (typeof route === 'function') route(request, response);
    else if (typeof route === 'string') response.end(route);
    else response.writeHead(route.status ?? 200, route.headers).end(route.body);
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    routes,
    close: () =>
      new Promise((closed) => {
        server.close(() => closed());
        server.closeAllConnections();
      }),
  };
}

/** The page of a bundled app, which has a `#root`, and its files. `base` starts and ends with a slash. */
export async function appRoutes(options: AppOptions, base = '/'): Promise<Record<string, Route>> {
  const { js, css, map } = await bundleApp(options);
  const sheet = css ? `<link rel="stylesheet" href="${base}app.css">` : '';
  return {
    [base]: `<!doctype html><html lang="en"><title>Test app</title>${sheet}
      <div id="root"></div><script src="${base}app.js"></script></html>`,
    [`${base}app.js`]: js,
    [`${base}app.css`]: css,
    ...(map && { [`${base}app.js.map`]: map }),
  };
}

/** Bundles an app and serves it at `/`. */
export async function serveApp(
  options: AppOptions,
  extra: { routes?: Record<string, Route>; headers?: Headers } = {},
): Promise<TestServer> {
  return serve({ ...(await appRoutes(options)), ...extra.routes }, extra.headers);
}
