import { writeFile } from 'node:fs/promises';
import type { BrowserContext, Fixtures, PlaywrightTestArgs, TestInfo } from '@playwright/test';
import { type Recording, recordingParts } from '../session/recording.ts';
import type { RecordOptions } from './options.ts';
import { attachRecorder, type Take } from './recorder.ts';

export interface RenderProfiler {
  /** Records every page and frame while `action` runs, and until what it caused has been painted. */
  record(action: () => unknown, options?: RecordOptions): Promise<Recording>;
  /** The same for another browser context. Call it before that context loads the app. */
  attachTo(context: BrowserContext): Promise<RenderProfiler>;
}

export interface RenderProfilerFixtures {
  renderProfiler: RenderProfiler;
}

async function createProfiler(context: BrowserContext, takes: Take[]): Promise<RenderProfiler> {
  const recorder = await attachRecorder(context);
  return {
    async record(action, options) {
      const take = await recorder.start(options);
      takes.push(take);
      try {
        await action();
        await take.settle();
      } finally {
        await take.stop();
      }
      return take.recording;
    },
    attachTo: (other) => createProfiler(other, takes),
  };
}

async function attachSessions(recordings: Recording[], testInfo: TestInfo): Promise<void> {
  for (const [index, recording] of recordings.entries()) {
    const name = `render-profiler${recordings.length > 1 ? `-${index + 1}` : ''}.session.json`;
    const path = testInfo.outputPath(name);
    recording.header.name ??= testInfo.title;
    await writeFile(path, recordingParts(recording));
    await testInfo.attach(name, { path, contentType: 'application/json' });
  }
}

export const fixtures: Fixtures<RenderProfilerFixtures, object, PlaywrightTestArgs> = {
  // The hook must be there before React loads, even if a `beforeEach` or another fixture opens the page.
  context: async ({ context }, use) => {
    await attachRecorder(context);
    await use(context);
  },
  renderProfiler: async ({ context }, use, testInfo) => {
    const takes: Take[] = [];
    await use(await createProfiler(context, takes));
    // A test that timed out has left its last take running.
    const recordings = await Promise.all(takes.map((take) => take.stop()));
    if (testInfo.status !== 'passed' && testInfo.status !== 'skipped')
      await attachSessions(recordings, testInfo);
  },
};
