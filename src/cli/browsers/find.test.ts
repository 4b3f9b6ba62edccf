import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { findBrowser, missingBrowserMessage } from './find.ts';

let home: string;
beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'browsers-'));
});
afterEach(() => rmSync(home, { recursive: true }));

function program(path: string) {
  mkdirSync(dirname(join(home, path)), { recursive: true });
  writeFileSync(join(home, path), '', { mode: 0o755 });
  return join(home, path);
}

test('the setting wins over PATH, and a wrong one is an error', () => {
  const onPath = program('bin/chromium');
  const find = (setting?: string) =>
    findBrowser('chromium', {
      platform: 'linux',
      home,
      env: { PATH: dirname(onPath), RENDER_PROFILER_CHROMIUM: setting },
    });
  expect(find()).toBe(onPath);
  expect(find(program('mine'))).toBe(join(home, 'mine'));
  expect(() => find(home)).toThrow(/RENDER_PROFILER_CHROMIUM is set to .*, which is not a program/);
});

test("takes the newest finished download in Playwright's cache", () => {
  for (const build of [999, 1200, 1300])
    program(`.cache/ms-playwright/chromium-${build}/chrome-linux64/chrome`);
  for (const build of [999, 1200]) program(`.cache/ms-playwright/chromium-${build}/INSTALLATION_COMPLETE`);
  expect(findBrowser('chromium', { platform: 'linux', home, env: {} })).toContain('chromium-1200');
});

test('finds Google Chrome and Firefox where Windows installs them', () => {
  const machine = { platform: 'win32' as const, home, env: { PROGRAMFILES: home } };
  expect(findBrowser('chromium', machine)).toBeUndefined();
  const chrome = program('Google/Chrome/Application/chrome.exe');
  const firefox = program('Mozilla Firefox/firefox.exe');
  expect([findBrowser('chromium', machine), findBrowser('firefox', machine)]).toEqual([chrome, firefox]);
});

test('says what to install on each system', () => {
  expect(missingBrowserMessage('firefox', 'linux')).toContain('sudo apt-get install firefox-esr');
  expect(missingBrowserMessage('chromium', 'darwin')).toContain('brew install --cask google-chrome');
});
