import type { ProbeContext } from '../probe.ts';

/**
 * Hands over the entries of those types that the browser has, also the ones still queued when records are
 * written. Returns the function that stops.
 */
export function observeEntries(
  context: ProbeContext,
  wanted: (PerformanceObserverInit & { type: string; durationThreshold?: number })[],
  onEntry: (entry: PerformanceEntry) => void,
): () => void {
  const Observer = context.window.PerformanceObserver as typeof PerformanceObserver | undefined;
  const supported = wanted.filter(({ type }) => Observer?.supportedEntryTypes?.includes(type));
  if (!Observer || supported.length === 0) return () => {};
  const take = (entries: PerformanceEntryList): void => {
    for (const entry of entries) onEntry(entry);
  };
  const observer = new Observer(context.guard((list) => take(list.getEntries())));
  for (const options of supported) observer.observe(options);
  context.beforeFlush(() => take(observer.takeRecords()));
  return () => observer.disconnect();
}
