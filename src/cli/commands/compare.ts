import { join } from 'node:path';
import { Command, Option } from 'commander';
import { type Comparison, DEFAULT_LEAST_EFFECT } from '../../analysis/compare/comparison.ts';
import { compareRecordings, compareTagValues, compareTimingNames } from '../../analysis/compare/index.ts';
import { InputError } from '../../session/input-error.ts';
import { EXIT_STATUS } from '../exit-status.ts';
import { prepareOutput, readRecordingFile, refuseOverwriting } from '../io/files.ts';
import { COMPARISON_REPORTS } from '../output/comparison-reports.ts';
import { recordTargets } from '../record/record-targets.ts';
import { examples, numberFrom } from './arguments.ts';
import { isUrl, parseUrl, type RecordingOptions, recordingOptions, settingsOf } from './recording-options.ts';
import { deliver, type ReportOptions, reportOptions } from './report-options.ts';

interface CompareOptions extends ReportOptions, RecordingOptions {
  tag?: string[];
  timings?: string[];
  save?: string;
  leastEffect: number;
}

const DEFAULT_RUNS = 20;

const URL_OPTIONS = [
  ...recordingOptions(),
  new Option('--save <folder>', 'keep base.session.json and head.session.json there'),
];

async function compareWithin(file: string, options: CompareOptions): Promise<Comparison> {
  const { tag, timings, leastEffect } = options;
  if (tag?.length === 3) {
    return compareTagValues(await readRecordingFile(file), tag[0], tag[1], tag[2], { leastEffect });
  }
  if (timings?.length === 2) {
    return compareTimingNames(await readRecordingFile(file), timings[0], timings[1], { leastEffect });
  }
  throw new InputError(
    'Give two recordings or URLs, or one recording with --tag NAME BASE HEAD or --timings BASE HEAD.',
  );
}

async function compareUrls(
  base: string,
  head: string,
  options: CompareOptions,
): Promise<Comparison | undefined> {
  const targets = Object.entries({ base, head }).map(([side, url]) => ({
    url: parseUrl(url),
    out: options.save && join(options.save, `${side}.session.json`),
  }));
  if (options.out !== undefined) await prepareOutput(options.out);
  const recordings = await recordTargets(targets, await settingsOf({ runs: DEFAULT_RUNS, ...options }));
  return recordings && compareRecordings(recordings[0], recordings[1], { leastEffect: options.leastEffect });
}

async function comparisonOf(
  base: string,
  head: string | undefined,
  options: CompareOptions,
): Promise<Comparison | undefined> {
  if (head !== undefined && (options.tag || options.timings)) {
    throw new InputError('--tag and --timings compare within one recording, but two were given.');
  }
  if (head !== undefined && isUrl(base) && isUrl(head)) return compareUrls(base, head, options);
  if (isUrl(base) || isUrl(head ?? '')) {
    throw new InputError('Give two URLs or two files. `render-profiler record` turns a URL into a file.');
  }
  const misplaced = URL_OPTIONS.find(
    (option) => compareCommand.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (misplaced) throw new InputError(`${misplaced.long} applies only to two URLs.`);
  await refuseOverwriting(options.out, [base, head]);
  if (head === undefined) return compareWithin(base, options);
  const { leastEffect } = options;
  return compareRecordings(await readRecordingFile(base), await readRecordingFile(head), { leastEffect });
}

async function compare(base: string, head: string | undefined, options: CompareOptions): Promise<void> {
  const comparison = await comparisonOf(base, head, options);
  if (!comparison) return;
  await deliver(comparison, COMPARISON_REPORTS, options);
  if (comparison.regressed) process.exitCode = EXIT_STATUS.worse;
}

export const compareCommand: Command = new Command('compare')
  .description('say what got better or worse')
  .argument('<base>', 'a recording, or a URL to record')
  .argument('[head]', 'the same, after the change')
  .addOption(
    new Option(
      '--tag <name-and-values...>',
      "compare two values of a tag in the monitor's samples",
    ).conflicts('timings'),
  )
  .option('--timings <names...>', 'compare two named timings in one recording')
  .option(
    '--least-effect <percent>',
    'a smaller change of time gets no verdict',
    numberFrom(0, 1000),
    DEFAULT_LEAST_EFFECT,
  )
  .addHelpText(
    'after',
    examples(
      'compare base.session.json head.session.json',
      'compare http://localhost:4173 http://localhost:4174 --steps steps.mjs --format markdown',
      'compare batches.jsonl --tag release 1.4.0 1.5.0',
      'compare app.session.json --timings Gallery_Heavy Gallery_Light',
    ),
  )
  .action(compare);

for (const option of reportOptions(COMPARISON_REPORTS)) compareCommand.addOption(option);
compareCommand.optionsGroup(`Two URLs are recorded in turns, by default ${DEFAULT_RUNS} runs each:`);
for (const option of URL_OPTIONS) compareCommand.addOption(option);
