import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

export type BrowserName = 'chromium' | 'firefox';

/** The machine to look on; tests pass their own. */
export interface Machine {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  home: string;
}

export function thisMachine(): Machine {
  return { platform: process.platform, env: process.env, home: homedir() };
}

export function userCacheFolder({ platform, env, home }: Machine): string {
  if (platform === 'win32') return env.LOCALAPPDATA ?? join(home, 'AppData', 'Local');
  if (platform === 'darwin') return join(home, 'Library', 'Caches');
  return env.XDG_CACHE_HOME || join(home, '.cache');
}

function onPath({ platform, env }: Machine, commands: string[]): string[] {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = platform === 'win32' ? '.exe' : '';
  return commands.flatMap((command) => folders.map((folder) => join(folder, command + suffix)));
}

function installed(
  machine: Machine,
  places: { linux: string[]; mac: string[]; windows: string[] },
): string[] {
  const { platform, env, home } = machine;
  if (platform === 'darwin') {
    const folders = ['/Applications', join(home, 'Applications')];
    return places.mac.flatMap((app) => folders.map((folder) => join(folder, app)));
  }
  if (platform === 'win32') {
    const folders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
    return places.windows.flatMap((program) =>
      folders.flatMap((folder) => (folder ? join(folder, program) : [])),
    );
  }
  return places.linux;
}

const macApp = (name: string, program = name): string => `${name}.app/Contents/MacOS/${program}`;

/** Full Chromium builds that Playwright downloaded, newest first. Its headless shell loads no extensions. */
function inPlaywrightCache(machine: Machine): string[] {
  const cache = machine.env.PLAYWRIGHT_BROWSERS_PATH || join(userCacheFolder(machine), 'ms-playwright');
  if (!existsSync(cache)) return [];
  const programs = ['chrome', 'chrome.exe', macApp('Google Chrome for Testing'), macApp('Chromium')];
  return readdirSync(cache)
    .filter((name) => /^chromium-\d+$/.test(name))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .map((name) => join(cache, name))
    .filter((build) => existsSync(join(build, 'INSTALLATION_COMPLETE')))
    .flatMap((build) => readdirSync(build).map((folder) => join(build, folder)))
    .flatMap((folder) => programs.map((program) => join(folder, program)));
}

function chromiumPlaces(machine: Machine): string[] {
  return [
    ...onPath(machine, ['chromium']),
    ...inPlaywrightCache(machine),
    ...onPath(machine, [
      'google-chrome',
      'google-chrome-stable',
      'chrome',
      'chromium-browser',
      'microsoft-edge',
    ]),
    ...installed(machine, {
      linux: ['/usr/bin/chromium', '/opt/google/chrome/chrome', '/snap/bin/chromium'],
      mac: ['Chromium', 'Google Chrome for Testing', 'Google Chrome', 'Microsoft Edge'].map((name) =>
        macApp(name),
      ),
      windows: [
        'Chromium/Application/chrome.exe',
        'Google/Chrome/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
      ],
    }),
  ];
}

function firefoxPlaces(machine: Machine): string[] {
  return [
    ...onPath(machine, ['firefox-esr', 'firefox', 'firefox-developer-edition']),
    ...installed(machine, {
      linux: ['/usr/bin/firefox-esr', '/usr/bin/firefox', '/opt/firefox/firefox', '/snap/bin/firefox'],
      mac: ['Firefox', 'Firefox Developer Edition', 'Firefox Nightly'].map((name) => macApp(name, 'firefox')),
      windows: ['Mozilla Firefox/firefox.exe', 'Firefox Developer Edition/firefox.exe'],
    }),
  ];
}

/** Where a browser's program may be, best first. */
export function browserPlaces(name: BrowserName, machine: Machine): string[] {
  return name === 'chromium' ? chromiumPlaces(machine) : firefoxPlaces(machine);
}
