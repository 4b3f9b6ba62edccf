import { writeFile } from 'node:fs/promises';
import { buildReport } from '../../src/analysis/report.ts';
import { readRecording } from '../../src/formats/read-recording.ts';
import { addByClick, appLog, expect, inEachBrowser, recordedLogs, test } from './support/fixtures.ts';

inEachBrowser(() => {
  test('records, shows each view, exports and imports', async ({ inspect }, testInfo) => {
    const { tab, panel } = await inspect();
    await panel.waitForText('See what renders');
    await panel.record();
    await addByClick(tab);
    await tab.type('input', 'ab');
    await tab.evaluate(() => void performance.mark('typed'));
    await panel.waitForText('3 commits');
    await panel.stop();

    await panel.showView('Timeline');
    await panel.find('[role=tabpanel] canvas');
    const views = {
      Commits: 'Counter',
      Profilers: 'counter',
      Components: 'Row',
      Findings: 'onChange',
      Compare: 'Before',
    };
    for (const [view, text] of Object.entries(views)) {
      await panel.showView(view);
      await panel.waitForText(text, '[role=tabpanel]:not([hidden])');
    }

    const file = await panel.export();
    const recording = await readRecording(file);
    expect(recordedLogs(recording.runs[0])).toEqual([(await appLog(tab)).slice(1)]);
    const report = buildReport(recording);
    expect(report.components).toContainEqual(expect.objectContaining({ name: 'Row', renders: 6 }));
    expect(report.handlers).toContainEqual(expect.objectContaining({ prop: 'onClick', count: 1 }));
    expect(report.timings).toContainEqual(expect.objectContaining({ name: 'typed', source: 'user' }));
    expect(recording.runs[0].notices).toEqual([]);

    await panel.press('Clear');
    await panel.waitForText('See what renders');
    await writeFile(testInfo.outputPath('saved.json'), file);
    await panel.driver.chooseFile(testInfo.outputPath('saved.json'));
    await panel.waitForText('3 commits');
    expect((await readRecording(await panel.export())).chunks).toEqual(recording.chunks);
  });
});
