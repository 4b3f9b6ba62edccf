import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { buildReport } from '../../src/analysis/report.ts';
import { EXPORTERS } from '../../src/formats/exporters.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import { SAMPLES, sampleText } from '../../src/formats/testing/samples.ts';
import { serve } from '../support/serve.ts';

const write = (format, recording) => [...EXPORTERS[format].write(recording, 0)].join('');

for (const kind of ['session', 'devtools']) {
  test(`Chrome's trace engine finds every render of a ${kind} file, nested as it was`, async () => {
    const { analyzeEvents } = await import('@paulirish/trace_engine/analyze-trace.mjs');
    const { Handlers } = await import('@paulirish/trace_engine');
    const recording = await readRecording(sampleText(SAMPLES[kind]));
    const { parsedTrace } = await analyzeEvents(JSON.parse(write('trace', recording)).traceEvents);
    const threads = Handlers.Threads.threadsInTrace(parsedTrace.data);
    const seen = threads.flatMap(({ entries, entryToNode }) =>
      entries
        .filter((entry) => entry.cat === 'component')
        .map((entry) => ({ ...entry, parent: entryToNode.get(entry)?.parent?.entry.name })),
    );
    const [{ renders, types }] = recording.runs;
    const nameOf = (row) => types[renders.type[row]]?.name;
    const rows = [...Array(renders.length).keys()].filter((row) => renders.reason[row] >= 0);
    expect(seen.map(({ name }) => name).sort()).toEqual(rows.map(nameOf).sort());

    const longest = rows.reduce((a, b) => (renders.self[b] > renders.self[a] ? b : a));
    const box = seen.find(
      ({ name, args }) => name === nameOf(longest) && args.selfMs === renders.self[longest],
    );
    expect(box.dur / 1000).toBeCloseTo(renders.total[longest], 1);
    expect(box.parent.replace(' (did not render)', '')).toBe(nameOf(renders.parent[longest]) ?? 'Render');
  });

  test(`speedscope's viewer opens a ${kind} file and lists its costliest component`, async ({ page }) => {
    const recording = await readRecording(sampleText(SAMPLES[kind]));
    const viewer = new URL('../../node_modules/speedscope/dist/release/', import.meta.url);
    const files = readdirSync(viewer).map((name) => [
      `/${name}`,
      { body: readFileSync(new URL(name, viewer)) },
    ]);
    const server = await serve({
      ...Object.fromEntries(files),
      '/profile.json': write('speedscope', recording),
    });
    try {
      await page.goto(`${server.url}index.html#profileURL=${server.url}profile.json`);
      await expect(page).toHaveTitle('Render Profiler - speedscope');
      await page.getByText('Sandwich').click();
      const [costliest] = buildReport(recording).components.toSorted((a, b) => b.selfTime - a.selfTime);
      await expect(page.getByRole('row').filter({ hasText: costliest.name }).first()).toBeVisible();
    } finally {
      await server.close();
    }
  });
}
