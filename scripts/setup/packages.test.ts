import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';

let root: string;

function write(path: string, json: object) {
  mkdirSync(join(root, path, '..'), { recursive: true });
  writeFileSync(join(root, path), JSON.stringify(json));
}

/** Runs the real npm, offline, on a project whose one dependency is a folder. */
function setUp() {
  const script = `(await import(${JSON.stringify(import.meta.resolve('./packages.mjs'))})).ensurePackages('.')`;
  const env = { ...process.env, npm_config_offline: 'true', npm_config_local_prefix: undefined };
  return spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: root,
    env,
    encoding: 'utf8',
  });
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'setup-'));
  write('package.json', { name: 'app', dependencies: { part: 'file:part' } });
  write('part/package.json', { name: 'part', version: '1.0.0' });
  write('package-lock.json', { name: 'app', lockfileVersion: 3, packages: { '': { name: 'app' } } });
});
afterEach(() => rmSync(root, { recursive: true }));

test('recovers from a lock file that npm ci refuses, leaves it as it is, and installs only once', () => {
  const lock = readFileSync(join(root, 'package-lock.json'), 'utf8');
  expect(setUp()).toMatchObject({ status: 0, stderr: expect.stringContaining('`npm ci` failed') });
  expect(existsSync(join(root, 'node_modules/part/package.json'))).toBe(true);
  expect(readFileSync(join(root, 'package-lock.json'), 'utf8')).toBe(lock);
  expect(setUp()).toMatchObject({ status: 0, stderr: '' });
});

test('never installs through a node_modules that links elsewhere', () => {
  write('shared/kept/package.json', {});
  symlinkSync(join(root, 'shared'), join(root, 'node_modules'), 'junction');
  expect(setUp()).toMatchObject({ status: 0, stderr: expect.stringContaining('left alone') });
  expect(existsSync(join(root, 'shared/kept/package.json'))).toBe(true);
  expect(existsSync(join(root, 'shared/part'))).toBe(false);
});
