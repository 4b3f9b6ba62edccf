import type * as PlaywrightTest from '@playwright/test';
import { requireFirst } from './require-first.ts';

const MODULES = ['@playwright/test', 'playwright/test'];

/**
 * Playwright refuses to be loaded twice, so the copy that is running comes first: with this package linked from a
 * clone, the copy beside it would be another. Returns undefined where there is none, since it is an optional peer.
 */
export function loadTestRunner(): typeof PlaywrightTest | undefined {
  const running = /[\\/]playwright/.test(process.argv[1] ?? '') ? [process.argv[1]] : [];
  for (const from of [...running, import.meta.url]) {
    const runner = requireFirst<typeof PlaywrightTest>(from, MODULES);
    if (runner) return runner;
  }
  return undefined;
}
