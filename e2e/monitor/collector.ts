import { text } from 'node:stream/consumers';
import type { Route } from '../support/serve.ts';

export interface Collector {
  route: Route;
  /** The body of every request that it kept. */
  bodies: string[];
  /** What happens to the next requests; after these it answers 204. `lost-answer` keeps the body. */
  failures: (503 | 429 | 'lost-answer')[];
}

export function createCollector(): Collector {
  const collector: Collector = {
    bodies: [],
    failures: [],
    async route(request, response) {
      const body = await text(request).catch(() => undefined);
      if (body === undefined) return;
      const failure = collector.failures.shift();
      if (typeof failure !== 'number') collector.bodies.push(body);
      if (failure === 'lost-answer') request.socket.destroy();
      else response.writeHead(failure ?? 204).end();
    },
  };
  return collector;
}
