/**
 * Hands over `performance.measure` entries, and says when the page is hidden or left. It does nothing on a
 * server. Returns the function that stops it.
 */
export function watchPage(
  onMeasure: ((entry: PerformanceEntry) => void) | undefined,
  onLeave: () => void,
): () => void {
  if (typeof document === 'undefined' || typeof addEventListener === 'undefined') return () => {};
  const observer = onMeasure && new PerformanceObserver((list) => list.getEntries().forEach(onMeasure));
  const listener = (event: Event): void => {
    if (event.type !== 'pagehide' && document.visibilityState !== 'hidden') return;
    for (const entry of observer?.takeRecords() ?? []) onMeasure?.(entry);
    onLeave();
  };
  const types = ['visibilitychange', 'pagehide'];
  observer?.observe({ type: 'measure', buffered: true });
  // Capturing puts our last samples into an SDK before that SDK's own listener sends what it has.
  for (const type of types) addEventListener(type, listener, true);
  return () => {
    observer?.disconnect();
    for (const type of types) removeEventListener(type, listener, true);
  };
}
