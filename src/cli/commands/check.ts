import { existsSync } from 'node:fs';
import { Command, Option } from 'commander';
import { checkBudgets } from '../../analysis/budgets/check.ts';
import { initBudgets } from '../../analysis/budgets/init.ts';
import { parseBudgets } from '../../analysis/budgets/schema.ts';
import { readJson } from '../../formats/read-json.ts';
import { InputError } from '../../session/input-error.ts';
import { EXIT_STATUS } from '../exit-status.ts';
import {
  readFileAs,
  readRecordingFile,
  refuseOverwriting,
  STANDARD_STREAM,
  writeOutput,
} from '../io/files.ts';
import { tell } from '../io/terminal.ts';
import { BUDGET_REPORTS } from '../output/budget-reports.ts';
import { jsonText } from '../text/plain-text.ts';
import { examples } from './arguments.ts';
import { deliver, type ReportOptions, reportOptions } from './report-options.ts';
import { type ThresholdOptions, thresholdOptions, thresholdsOf } from './threshold-options.ts';

interface CheckOptions extends ReportOptions, ThresholdOptions {
  budgets: string;
  init?: true;
  force?: true;
}

async function init(file: string, { budgets, force }: CheckOptions): Promise<void> {
  await refuseOverwriting(budgets, [file]);
  if (existsSync(budgets) && !force) throw new InputError(`${budgets} exists; add --force to replace it.`);
  await writeOutput(budgets, [`${jsonText(initBudgets(await readRecordingFile(file)))}\n`]);
  tell(`Wrote ${budgets}. Keep the limits that you care about, and commit it.`);
}

async function check(file: string, options: CheckOptions): Promise<void> {
  if (options.init) return init(file, options);
  await refuseOverwriting(options.out, [file, options.budgets]);
  if (options.budgets !== STANDARD_STREAM && !existsSync(options.budgets)) {
    throw new InputError(`There is no ${options.budgets}. Add --init to write one from the recording.`);
  }
  const budgets = await readFileAs(options.budgets, async (bytes) => parseBudgets(await readJson(bytes)));
  const result = checkBudgets(await readRecordingFile(file), budgets, thresholdsOf(options));
  await deliver(result, BUDGET_REPORTS, options);
  if (!result.passed) process.exitCode = EXIT_STATUS.worse;
}

export const checkCommand: Command = new Command('check')
  .description('hold a recording against budgets')
  .argument('<file>', 'a recording')
  .option('--budgets <file>', 'the limits, as JSON', 'budgets.json')
  .addOption(
    new Option('--init', 'write a starting budgets file from the recording').conflicts([
      'out',
      'format',
      'json',
    ]),
  )
  .option('--force', 'let --init replace the file')
  .addHelpText(
    'after',
    examples(
      'check app.session.json --budgets budgets.json --init',
      'check app.session.json --budgets budgets.json',
      'check app.session.json --budgets budgets.json --format junit --out budgets.xml',
    ),
  )
  .action(check);

for (const option of [...reportOptions(BUDGET_REPORTS), ...thresholdOptions()])
  checkCommand.addOption(option);
