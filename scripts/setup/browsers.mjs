import { existsSync } from 'node:fs';
import { run, runPackage, SetupError } from './run.mjs';

/** @typedef {import('../../src/cli/browsers/places.ts').BrowserName} BrowserName */

const DEBIAN_PACKAGE = { chromium: 'chromium', firefox: 'firefox-esr' };

/**
 * @param {BrowserName[]} names
 * @returns {void}
 */
function installFromDebian(names) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  const packages = names.map((name) => DEBIAN_PACKAGE[name]);
  console.log(`Installing Debian's ${packages.join(' and ')}.`);
  const options = { env: { DEBIAN_FRONTEND: 'noninteractive' } };
  // One unreachable source fails the update, yet the others may have the packages.
  run('apt-get', ['update', '-qq'], options);
  const flags = ['-y', '-qq', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=120'];
  run('apt-get', ['install', ...flags, ...packages, 'fonts-liberation'], options);
}

/** @returns {void} */
function downloadChromium() {
  console.log("Downloading Playwright's Chromium.");
  // Playwright tries five times, and by default waits 30 s on each for a host that never answers.
  const timeout = process.env.PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT ?? '5000';
  const env = { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: timeout };
  runPackage('playwright-core', ['install', 'chromium', '--no-shell'], { env });
}

/**
 * Finds each browser or gets it. Needs the npm packages.
 * @param {BrowserName[]} names
 * @param {import('../../src/cli/browsers/places.ts').Machine} [machine] Where to look; by default, here.
 * @returns {Promise<void>}
 */
export async function ensureBrowsers(names, machine) {
  const { tsImport } = await import('tsx/esm/api');
  /** @type {typeof import('../../src/cli/browsers/find.ts')} */
  const { findBrowser, missingBrowserMessage } = await tsImport(
    '../../src/cli/browsers/find.ts',
    import.meta.url,
  );
  /** @type {(name: BrowserName) => string | undefined} */
  const find = (name) => {
    try {
      return findBrowser(name, machine);
    } catch (error) {
      throw new SetupError(error instanceof Error ? error.message : String(error));
    }
  };
  /** @type {() => BrowserName[]} */
  const missing = () => names.filter((name) => !find(name));

  // Debian's packages come first, since they also bring the system libraries that a download lacks.
  if (missing().length > 0) installFromDebian(missing());
  if (missing().includes('chromium')) downloadChromium();
  if (missing().length > 0)
    throw new SetupError(
      missing()
        .map((name) => missingBrowserMessage(name))
        .join('\n'),
    );

  const chromium = find('chromium');
  if (process.platform === 'linux' && chromium && !run(chromium, ['--version'], { stdio: 'ignore' })) {
    throw new SetupError(
      `${chromium} does not start. Install its system libraries with \`sudo npx playwright-core install-deps chromium\`.`,
    );
  }
}
