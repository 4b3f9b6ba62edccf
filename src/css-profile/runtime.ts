import { type CssClient, type CssLink, cssLink } from '../capture/css/link.ts';
import type { Host } from './frame.ts';
import { PageWatcher } from './page-watcher.ts';

const MAX_WARNINGS = 100;

function createRuntime(link: CssLink): NonNullable<CssLink['retain']> {
  const leases = new Set<{ client: CssClient }>();
  const told = new WeakMap<CssClient, Set<string>>();
  let watcher: PageWatcher | undefined;

  function stop(): void {
    const stopped = watcher;
    watcher = undefined;
    link.onRemoving = undefined;
    link.onCommit = undefined;
    stopped?.stop();
  }

  const host: Host = {
    warn(message) {
      for (const { client } of leases) {
        const known = told.get(client) ?? new Set();
        if (known.has(message) || known.size >= MAX_WARNINGS) continue;
        told.set(client, known.add(message));
        client.warn(message);
      }
    },
    guard:
      (callback) =>
      (...args) => {
        try {
          callback(...args);
        } catch (error) {
          stop();
          host.warn(`@profile rules are no longer measured, after an error in the profiler: ${error}`);
        }
      },
  };

  const update = host.guard(() => {
    if (leases.size === 0) return stop();
    watcher ??= new PageWatcher(host);
    link.onRemoving = host.guard(() => watcher?.lookAway());
    link.onCommit = host.guard((commit) => watcher?.onCommit(commit));
    watcher.measure([...new Set([...leases].flatMap(({ client }) => client.selectors))]);
  });

  return (client) => {
    const lease = { client };
    leases.add(lease);
    update();
    return () => void (leases.delete(lease) && update());
  };
}

/** Measures until the returned function is called. All clients, of any copy of this code, share one runtime. */
export function retainRuntime(client: CssClient): () => void {
  // A server or a simulated DOM paints nothing.
  if (typeof IntersectionObserver === 'undefined') return () => {};
  const link = cssLink(window);
  link.retain ??= createRuntime(link);
  return link.retain(client);
}
