import { accessSync, constants, statSync } from 'node:fs';
import { InputError } from '../../session/input-error.ts';
import { type BrowserName, browserPlaces, type Machine, thisMachine } from './places.ts';

const SETTING = { chromium: 'RENDER_PROFILER_CHROMIUM', firefox: 'RENDER_PROFILER_FIREFOX' } as const;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The path of the browser's program: from its setting, PATH, Playwright's cache or the usual places. */
export function findBrowser(name: BrowserName, machine: Machine = thisMachine()): string | undefined {
  const chosen = machine.env[SETTING[name]];
  if (!chosen) return browserPlaces(name, machine).find(isProgram);
  if (!isProgram(chosen))
    throw new InputError(`${SETTING[name]} is set to ${chosen}, which is not a program.`);
  return chosen;
}

/** One line that says what to install. */
export function missingBrowserMessage(
  name: BrowserName,
  platform: NodeJS.Platform = process.platform,
): string {
  const commands: Partial<Record<NodeJS.Platform, Record<BrowserName, string>>> = {
    darwin: { chromium: 'brew install --cask google-chrome', firefox: 'brew install --cask firefox' },
    win32: { chromium: 'winget install Google.Chrome', firefox: 'winget install Mozilla.Firefox' },
  };
  const debian = { chromium: 'sudo apt-get install chromium', firefox: 'sudo apt-get install firefox-esr' };
  const command = (commands[platform] ?? debian)[name];
  const [title, other] =
    name === 'chromium'
      ? ['Chrome or Chromium', ' or `npx playwright-core install chromium`']
      : ['Firefox', ''];
  return `No ${title} found. Install it with \`${command}\`${other}, or set ${SETTING[name]} to its program.`;
}

export function requireBrowser(name: BrowserName): string {
  const path = findBrowser(name);
  if (path === undefined) throw new InputError(missingBrowserMessage(name));
  return path;
}
