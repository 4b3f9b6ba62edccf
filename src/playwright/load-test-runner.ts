import { createRequire } from 'node:module';
import type * as PlaywrightTest from '@playwright/test';

const MODULES = ['@playwright/test', 'playwright/test'];

/**
 * Playwright refuses to be loaded twice, so the copy that is running comes first: with this package linked from a
 * clone, the copy beside it would be another. Returns undefined where there is none, since it is an optional peer.
 */
export function loadTestRunner(): typeof PlaywrightTest | undefined {
  const running = /[\\/]playwright/.test(process.argv[1] ?? '') ? [process.argv[1]] : [];
  for (const from of [...running, import.meta.url]) {
    const require = createRequire(from);
    const name = MODULES.find((candidate) => {
      try {
        return require.resolve(candidate);
      } catch {
        return false;
      }
    });
    if (name) return require(name);
  }
  return undefined;
}
