import { expect, test } from '@playwright/test';
import { median } from 'simple-statistics';
import { attachRecorder } from '../../src/playwright/recorder.ts';
import { demoUrl } from '../demo/demo-site.ts';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds. */
  ts: number;
  dur: number;
}

test("measures agree with Chromium's own trace of the same frames", async ({ browser, context, page }) => {
  const recorder = await attachRecorder(context);
  await page.goto(`${await demoUrl('profiling')}#gallery`);
  await browser.startTracing(page, {
    categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'blink.user_timing'],
  });
  const take = await recorder.start({ sourceMaps: false });
  for (const style of ['Light', 'Heavy', 'Light', 'Heavy', 'Light', 'Heavy']) {
    await page.getByRole('button', { name: `${style} style` }).click();
    await take.settle();
  }
  const [{ timings }] = (await take.stop()).runs;
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  events.sort((a, b) => a.ts - b.ts);

  const marks = events.filter(({ name }) => /^Gallery_\w+:start$/.test(name));
  const main = events.filter(({ pid, tid, dur }) => pid === marks[0].pid && tid === marks[0].tid && dur > 0);
  const end = ({ ts, dur }: TraceEvent) => ts + dur;
  const measures = timings.filter(({ css }) => css);
  expect(measures).toHaveLength(6);
  const errors: number[] = [];
  const layoutRatios: number[] = [];
  for (const [index, { name, duration, css }] of measures.entries()) {
    const { ts: start } = marks[index];
    const paint = main.find((event) => event.name === 'Paint' && event.ts > start) as TraceEvent;
    const frame = main.find((event) => event.name === 'RunTask' && end(event) >= end(paint)) as TraceEvent;
    const layouts = main.filter(
      (event) => /^(UpdateLayoutTree|Layout)$/.test(event.name) && event.ts >= start && event.ts < paint.ts,
    );
    const traced = (end(frame) - start) / 1000;
    const tracedLayout = layouts.reduce((sum, { dur }) => sum + dur / 1000, 0);
    errors.push(Math.abs(duration - traced) / Math.max(4, 0.2 * traced));
    if (name === 'Gallery_Heavy') layoutRatios.push((css?.styleLayout ?? 0) / tracedLayout);
  }
  // As a share of what is allowed. A busy machine may hold up any one task.
  expect(errors.filter((error) => error > 1).length).toBeLessThanOrEqual(1);
  expect(Math.abs(median(layoutRatios) - 1)).toBeLessThan(0.3);
});
