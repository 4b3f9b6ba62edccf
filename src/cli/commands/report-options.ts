import { Option } from 'commander';
import { writeOutput } from '../io/files.ts';
import { print } from '../io/terminal.ts';
import { type Colours, NO_COLOURS, outputColours } from '../text/colours.ts';

/** The forms in which a command can give its result. */
export type Reports<Result> = Record<string, (result: Result, colours: Colours) => string>;

export interface ReportOptions {
  format: string;
  out?: string;
}

export function reportOptions<Result>(reports: Reports<Result>): Option[] {
  return [
    new Option('--format <format>', 'the form of the report').choices(Object.keys(reports)).default('text'),
    new Option('--json', 'the same as --format json').implies({ format: 'json' }),
    new Option('-o, --out <file>', 'write the report there, and print it as text'),
  ];
}

export async function deliver<Result>(
  result: Result,
  reports: Reports<Result>,
  { format, out }: ReportOptions,
): Promise<void> {
  if (out === undefined || out === '-') return print(reports[format](result, outputColours()));
  await writeOutput(out, [`${reports[format](result, NO_COLOURS)}\n`]);
  await print(reports.text(result, outputColours()));
}
