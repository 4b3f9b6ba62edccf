import { type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/lib/cli.js');

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Starts a program without blocking, since the test's own process serves the pages. */
export function start(program: string, args: string[], options: SpawnOptions = {}) {
  const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...options.env };
  const child = spawn(program, args, { ...options, env, stdio: 'pipe' });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const done = once(child, 'close').then(([status]): Outcome => ({ status, ...output }));
  return { child, output, done };
}

/** Bad input gives status 2, no output and one line on standard error. */
export function expectRefusal({ status, stdout, stderr }: Outcome, cause: RegExp) {
  expect(stderr).toMatch(/^render-profiler: [^\n]+\n$/);
  expect(stderr).toMatch(cause);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}

function cliIn(folder: string) {
  const started: ReturnType<typeof start>[] = [];
  const launch = (args: string[], env?: NodeJS.ProcessEnv) => {
    started.push(start(process.execPath, [CLI, ...args], { cwd: folder, env }));
    return started[started.length - 1];
  };
  return {
    folder,
    start: launch,
    run: (...args: string[]) => launch(args).done,
    /** Runs a command that must succeed, with `--json`. */
    async json(...args: string[]) {
      const { status, stdout, stderr } = await launch([...args, '--json']).done;
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
    write: (name: string, content: string | Uint8Array) => writeFile(join(folder, name), content),
    end: () => started.map(({ child }) => child.kill()),
  };
}

/** `cli` runs the built CLI in a folder of the test's own. */
export const test = base.extend<{ cli: ReturnType<typeof cliIn> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright requires the pattern
  cli: async ({}, use, testInfo) => {
    await mkdir(testInfo.outputDir, { recursive: true });
    const cli = cliIn(testInfo.outputDir);
    await use(cli);
    cli.end();
  },
});
