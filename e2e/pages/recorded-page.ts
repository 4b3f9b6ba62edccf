import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { buildReport, type Report } from '../../src/analysis/report.ts';
import { readRecording } from '../../src/formats/read-recording.ts';

const RECORDER = fileURLToPath(new URL('../../dist/recorder.js', import.meta.url));

/** Records from the start of the next document. Returns the function that stops. */
export async function recordFromLoad(page: Page): Promise<() => Promise<Report>> {
  await page.addInitScript({ path: RECORDER });
  await page.addInitScript('__RENDER_PROFILER__.start()');
  return async () =>
    buildReport(await readRecording(await page.evaluate<string>('__RENDER_PROFILER__.stop()')));
}

/** Fills with the page's errors and warnings. */
export function complaintsOf(page: Page): string[] {
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (message.location().url.endsWith('/favicon.ico')) return;
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  return complaints;
}

export function component(report: Report, name: string): Report['components'][number] | undefined {
  return report.components.find((each) => each.name === name);
}
