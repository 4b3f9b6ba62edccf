import { existsSync, realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { InputError } from '../../session/input-error.ts';
import { firstLine } from '../text/error-line.ts';

export type Steps = (page: Page) => Promise<void>;

/** The line of the steps file that an error came through, as `:12`. */
function lineIn(realPath: string, error: unknown): string {
  const stack = (error instanceof Error && error.stack) || '';
  const after = stack.split(`${pathToFileURL(realPath).href}:`)[1] ?? stack.split(`${realPath}:`)[1] ?? '';
  const line = Number.parseInt(after, 10);
  return line > 0 ? `:${line}` : '';
}

/** Imports a steps file. The steps that it returns reject with one line that says where they failed. */
export async function loadSteps(path: string): Promise<Steps> {
  if (!existsSync(path)) throw new InputError(`Cannot read ${path}: no such file or directory`);
  const realPath = realpathSync(path);
  const module = await import(pathToFileURL(realPath).href).catch((error: unknown) => {
    throw new InputError(`Cannot load the steps in ${path}: ${firstLine(error)}`);
  });
  if (typeof module.default !== 'function') {
    throw new InputError(`${path} must have a default export of the form async (page) => {}.`);
  }
  return async (page) => {
    try {
      await module.default(page);
    } catch (error) {
      throw new InputError(`A step failed at ${path}${lineIn(realPath, error)}: ${firstLine(error)}`);
    }
  };
}
