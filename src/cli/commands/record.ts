import { Command } from 'commander';
import { refuseOverwriting } from '../io/files.ts';
import { recordTargets } from '../record/record-targets.ts';
import { examples } from './arguments.ts';
import { parseUrl, type RecordingOptions, recordingOptions, settingsOf } from './recording-options.ts';

async function record(url: string, options: RecordingOptions & { out: string }): Promise<void> {
  await refuseOverwriting(options.out, [options.steps, options.storageState]);
  await recordTargets([{ url: parseUrl(url), out: options.out }], await settingsOf(options));
}

export const recordCommand: Command = new Command('record')
  .description('record a page from its load, in Chrome or Chromium')
  .argument('<url>', 'the page to open')
  .requiredOption('-o, --out <file>', 'the session file to write; gzipped if it ends in .gz')
  .addHelpText(
    'after',
    `\nWith --headed and no --steps or --runs, use the page yourself and press Ctrl-C when done.\n${examples(
      'record http://localhost:5173 --out app.session.json',
      'record http://localhost:5173 --steps steps.mjs --runs 5 --cpu-throttle 4 --out app.session.json',
      'record http://localhost:5173/account --storage-state login.json --headed --out app.session.json',
    )}`,
  )
  .action(record);

for (const option of recordingOptions()) recordCommand.addOption(option);
