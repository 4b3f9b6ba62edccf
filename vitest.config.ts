import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,panel,content-script,background,scripts}/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
