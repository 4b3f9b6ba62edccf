import { Command, Option } from 'commander';
import { medianRun } from '../../analysis/report.ts';
import { EXPORTERS, type ExportFormat } from '../../formats/exporters.ts';
import { InputError } from '../../session/input-error.ts';
import { readRecordingFile, refuseOverwriting, writeOutput } from '../io/files.ts';
import { tell } from '../io/terminal.ts';
import { examples, integerFrom, runIndex } from './arguments.ts';

interface ConvertOptions {
  to: ExportFormat;
  out: string;
  run?: number;
}

async function convert(file: string, { to, out, run }: ConvertOptions): Promise<void> {
  await refuseOverwriting(out, [file]);
  const recording = await readRecordingFile(file);
  const { length } = recording.runs;
  if (run !== undefined && to === 'session')
    throw new InputError('--run does not apply: a session keeps every run.');
  const index = runIndex(recording, run) ?? medianRun(recording.runs);
  await writeOutput(out, EXPORTERS[to].write(recording, index));
  if (length > 1 && run === undefined && to !== 'session') {
    tell(`Wrote run ${index + 1} of ${length}, the median; choose another with --run.`);
  }
}

export const convertCommand: Command = new Command('convert')
  .description('write a recording in another format')
  .argument('<file>', 'a recording')
  .addOption(
    new Option('--to <format>', 'the format to write').choices(Object.keys(EXPORTERS)).makeOptionMandatory(),
  )
  .requiredOption('-o, --out <file>', 'where to write it; - for standard output')
  .option('--run <number>', 'which run of several, from 1 (default: the median)', integerFrom(1, 1000))
  .addHelpText(
    'after',
    examples(
      'convert app.session.json --to trace --out app.trace.json',
      'convert profiling-data.json --to session --out app.session.json',
    ),
  )
  .action(convert);
