import type {
  Expect,
  PlaywrightTestArgs,
  PlaywrightTestOptions,
  PlaywrightWorkerArgs,
  PlaywrightWorkerOptions,
  TestType,
} from '@playwright/test';
import { fixtures, type RenderProfilerFixtures } from './fixture.ts';
import { loadTestRunner } from './load-test-runner.ts';
import { toMeetBudgets } from './matchers.ts';

export type { RenderProfiler } from './fixture.ts';
export type { RecordOptions } from './options.ts';

const runner = loadTestRunner();

function needsRunner(): never {
  throw new Error(
    'render-profiler/playwright needs Playwright Test: `npm install --save-dev @playwright/test`.',
  );
}

/** Playwright's `test` with the `renderProfiler` fixture. Join it to your own with `mergeTests`. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & RenderProfilerFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = runner?.test.extend<RenderProfilerFixtures>(fixtures) ?? (needsRunner as never);

/** Playwright's `expect` with `toMeetBudgets`. Join it to your own with `mergeExpects`. */
export const expect: Expect<{ toMeetBudgets: typeof toMeetBudgets }> =
  runner?.expect.extend({ toMeetBudgets }) ?? (needsRunner as never);
