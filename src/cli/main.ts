#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { packageFile } from '../playwright/package-file.ts';
import { InputError } from '../session/input-error.ts';
import { examples } from './commands/arguments.ts';
import { checkCommand } from './commands/check.ts';
import { compareCommand } from './commands/compare.ts';
import { convertCommand } from './commands/convert.ts';
import { recordCommand } from './commands/record.ts';
import { reportCommand } from './commands/report.ts';
import { viewCommand } from './commands/view.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { printParts, tell } from './io/terminal.ts';
import { firstLine } from './text/error-line.ts';

const COMMANDS = [recordCommand, reportCommand, viewCommand, checkCommand, compareCommand, convertCommand];

function createProgram(): Command {
  const program = new Command('render-profiler')
    .description('Find out what rendered in a React app, how long it took, why, and what to change.')
    .version(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version)
    .exitOverride()
    // Usage errors are printed below, like all others, as one line.
    .configureOutput({ writeErr: () => {} })
    .addHelpText(
      'after',
      `${examples(
        'record http://localhost:5173 --steps steps.mjs --out app.session.json',
        'report app.session.json',
        'check app.session.json --budgets budgets.json',
        'compare base.json head.json',
      )}

A recording is a session file, a React DevTools export or the monitor's batches, plain or gzipped.
Exit status: 0 fine, 1 a broken budget or a regression, 2 bad input or usage.`,
    );
  for (const command of COMMANDS) program.addCommand(command.copyInheritedSettings(program));
  return program;
}

function describe(error: unknown): string {
  if (error instanceof InputError) return error.message;
  if (!(error instanceof CommanderError)) return firstLine(error);
  if (error.code !== 'commander.help') return error.message.replace(/^error: /, '').replaceAll('\n', ' ');
  return `Give a command: ${COMMANDS.map((command) => command.name()).join(', ')}. --help tells more.`;
}

// Each write hears of its own failure; without a listener a closed pipe would also crash the process.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError && error.exitCode === 0)) {
    tell(`render-profiler: ${describe(error)}`);
    if (process.env.RENDER_PROFILER_DEBUG) console.error(error);
    process.exitCode = EXIT_STATUS.badInput;
  }
}
// A steps file may have left a timer or a socket open, so leave once both streams have drained.
await printParts(['']).catch(() => {});
process.stderr.write('', () => process.exit());
