import { readFile } from 'node:fs/promises';
import { readRecording } from '../../src/formats/read-recording.ts';
import type { Recording } from '../../src/session/recording.ts';
import type { AppOptions } from '../support/bundle-app.ts';
import type { Tab } from '../support/devtools/index.ts';
import { appRoutes, type Route } from '../support/serve.ts';

export const RECORDER = new URL('../../dist/recorder.js', import.meta.url);

/** The routes of an app whose page loads `recorder.js` first. */
export async function routesWithRecorder(app: AppOptions, base: string): Promise<Record<string, Route>> {
  const routes = await appRoutes(app, base);
  routes[base] = String(routes[base]).replace('<div', '<script src="/recorder.js"></script><div');
  return { ...routes, '/recorder.js': await readFile(RECORDER, 'utf8') };
}

/** Event Timing reports a frame only once the screen has shown it, which takes a few more. */
export function afterFrames(tab: Tab): Promise<void> {
  return tab.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
}

export async function record(tab: Tab, steps: () => Promise<unknown>): Promise<Recording> {
  await tab.evaluate('__RENDER_PROFILER__.start()');
  await steps();
  await afterFrames(tab);
  return readRecording(await tab.evaluate<string>('__RENDER_PROFILER__.stop()'));
}
