import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ensureBrowsers } from './browsers.mjs';

const isDebianRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version');

let folder: string;
// Windows' usual places all come from the environment, so this machine's own browsers stay out of sight.
const bareMachine = () => ({ platform: 'win32' as const, env: { PATH: folder }, home: folder });

function fakeAptGet(script: string) {
  writeFileSync(join(folder, 'apt-get'), `#!/bin/sh\ncd ${folder}\necho "$@" >> calls\n${script}`, {
    mode: 0o755,
  });
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'browsers-'));
  vi.stubEnv('PATH', `${folder}:${process.env.PATH}`);
  vi.spyOn(console, 'log').mockImplementation(() => {});
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

test.runIf(isDebianRoot)(
  'as root on Debian, installs what is missing, even if the update fails',
  async () => {
    fakeAptGet('[ $1 = install ] && cp apt-get firefox-esr.exe');
    await ensureBrowsers(['firefox'], bareMachine());
    await ensureBrowsers(['firefox'], bareMachine());
    expect(readFileSync(join(folder, 'calls'), 'utf8')).toMatch(/^update .*\ninstall .* firefox-esr .*\n$/);
  },
);

test('says what to install when it cannot get a browser', async () => {
  fakeAptGet('exit 100');
  await expect(ensureBrowsers(['firefox'], bareMachine())).rejects.toThrow(
    /No Firefox found\. Install it with `.*`, or set RENDER_PROFILER_FIREFOX/,
  );
});
