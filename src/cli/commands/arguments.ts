import { InvalidArgumentError } from 'commander';
import { InputError } from '../../session/input-error.ts';
import type { Recording } from '../../session/recording.ts';

/** A parser for an option that takes a number from `min` to `max`. */
export function numberFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (!(value >= min && value <= max))
      throw new InvalidArgumentError(`Expected a number from ${min} to ${max}.`);
    return value;
  };
}

export function integerFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = numberFrom(min, max)(text);
    if (!Number.isInteger(value)) throw new InvalidArgumentError('Expected a whole number.');
    return value;
  };
}

/** Turns `--run`, which counts from 1, into an index. */
export function runIndex({ runs }: Recording, run: number | undefined): number | undefined {
  if (run === undefined) return undefined;
  if (run > runs.length) throw new InputError(`There is no run ${run}: the file holds ${runs.length}.`);
  return run - 1;
}

/** The end of a command's help. */
export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  render-profiler ${command}`).join('\n')}`;
}
