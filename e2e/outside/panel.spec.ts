import { writeFile } from 'node:fs/promises';
import { buildReport } from '../../src/analysis/report.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import { expect, inEachBrowser, recordedLogs, test } from '../extension/support/fixtures.ts';
import { dataGrid, excalidraw } from './outside-apps.ts';

const VIEW = '[role=tabpanel]:not([hidden])';

inEachBrowser((browser) => {
  for (const app of [excalidraw, dataGrid]) {
    // Between them, the two browsers cover both builds of both apps.
    const build = (browser === 'chromium') === (app === excalidraw) ? 'development' : 'profiling';

    test(`records ${app.name} (${build}), shows each view, exports and imports`, async ({
      inspect,
    }, testInfo) => {
      const server = await app.serve(build);
      try {
        const { tab, panel } = await inspect(server.url);
        const { mouse, keyboard } = tab.driver;
        const user = { mouse, keyboard, evaluate: (expression: string) => tab.evaluate(expression) };
        await app.ready(user);
        await panel.record();
        await app.steps(user);
        await panel.stop();

        const file = await panel.export();
        const recording = await readRecording(file);
        const report = buildReport(recording);
        expect(recording.runs[0].notices).toEqual([]);
        expect(report.components.map(({ name }) => name)).toEqual(expect.arrayContaining(app.components));
        expect(report.components.filter(({ causes }) => causes.unknown)).toEqual([]);
        expect(report.handlers.map(({ prop }) => prop)).toContain('onKeyDown');
        if (app === dataGrid) {
          const [recorded] = recordedLogs(recording.runs[0]);
          const log = await tab.evaluate<object[]>('onRenderCalls');
          const first = log.findIndex((call) => JSON.stringify(call) === JSON.stringify(recorded[0]));
          expect(recorded).toEqual(log.slice(first, first + recorded.length));
        }

        const views = {
          Commits: `of ${report.commits}`,
          Profilers: report.profilers[0]?.id ?? '<Profiler',
          Components: report.components[0].name,
          Findings: report.findings.length > 0 ? 'Saves' : 'No findings',
          Timeline: '',
        };
        for (const [view, text] of Object.entries(views)) {
          await panel.showView(view);
          await panel.waitForText(text, VIEW);
          if (view === 'Timeline') await panel.find(`${VIEW} canvas`);
          if (process.env.SCREENSHOTS) await panel.screenshot(testInfo.outputPath(`${view}.png`));
        }

        await panel.press('Clear');
        await writeFile(testInfo.outputPath('saved.json'), file);
        await panel.driver.chooseFile(testInfo.outputPath('saved.json'));
        await panel.waitForText(`${report.commits} commits`);
        expect((await readRecording(await panel.export())).chunks).toEqual(recording.chunks);
      } finally {
        await server.close();
      }
    });
  }
});
