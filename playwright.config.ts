import { defineConfig } from '@playwright/test';
import { requireBrowser } from './src/cli/browsers/find.ts';
import { LOOPBACK_CHROMIUM_FLAGS } from './src/cli/browsers/flags.ts';

// Builds nothing: `npm test` builds first, and so must anyone who runs a spec that needs dist/.
export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  workers: 1,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    actionTimeout: 10_000,
    navigationTimeout: 30_000,
    launchOptions: { executablePath: requireBrowser('chromium'), args: [...LOOPBACK_CHROMIUM_FLAGS] },
  },
});
