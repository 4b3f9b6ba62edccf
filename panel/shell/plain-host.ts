import type { Host } from '../host/host.ts';

/** A page outside DevTools: nothing to record, and the system's theme. */
export function createPlainHost(): Host {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  return {
    theme: () => (dark.matches ? 'dark' : 'light'),
    onTheme(listener) {
      dark.addEventListener('change', listener);
      return () => dark.removeEventListener('change', listener);
    },
  };
}
