import { Command } from 'commander';
import { buildReport } from '../../analysis/report.ts';
import { readRecordingFile } from '../io/files.ts';
import { print } from '../io/terminal.ts';
import { reportText } from '../output/report-text.ts';
import { outputColours } from '../text/colours.ts';
import { jsonText } from '../text/plain-text.ts';
import { examples, integerFrom, runIndex } from './arguments.ts';
import { type ThresholdOptions, thresholdOptions, thresholdsOf } from './threshold-options.ts';

async function report(
  file: string,
  options: ThresholdOptions & { json?: true; run?: number; top: number },
): Promise<void> {
  const recording = await readRecordingFile(file);
  const summary = buildReport(recording, { run: runIndex(recording, options.run), ...thresholdsOf(options) });
  await print(options.json ? jsonText(summary) : reportText(summary, options.top, outputColours()));
}

export const reportCommand: Command = new Command('report')
  .description('print what rendered, why, and what to change')
  .argument('<file>', 'a recording')
  .option('--json', 'print everything as JSON')
  .option('--run <number>', 'which run of several, from 1 (default: the median)', integerFrom(1, 1000))
  .option('--top <count>', 'the most rows in each table', integerFrom(1, 1_000_000), 10)
  .addHelpText(
    'after',
    examples('report app.session.json', "report app.session.json --json | jq '.findings[0]'"),
  )
  .action(report);

for (const option of thresholdOptions()) reportCommand.addOption(option);
