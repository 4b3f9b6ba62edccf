import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { requireBrowser } from '../../../src/cli/browsers/find.ts';
import { DOCK_SIZE, type LaunchOptions, WINDOW } from './driver.ts';
import { Marionette } from './marionette.ts';
import { until } from './until.ts';

export interface FirefoxProcess {
  marionette: Marionette;
  downloads: string;
  close(): Promise<void>;
}

/** Marionette turns off much more by itself. */
const QUIET = {
  // Addresses and `localhost` need no look-up.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'browser.newtabpage.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.startup.page': 0,
  'dom.ipc.processPrelaunch.enabled': false,
};

function preferences(downloads: string, options: LaunchOptions): string {
  const { theme = 'light', dock = 'bottom', dockSize = DOCK_SIZE } = options;
  const all = {
    ...QUIET,
    'marionette.port': 0,
    'browser.download.folderList': 2,
    'browser.download.dir': downloads,
    'browser.download.alwaysOpenPanel': false,
    'browser.navigation.requireUserInteraction': false,
    'devtools.theme': theme,
    'devtools.toolbox.host': dock,
    'devtools.toolbox.footer.height': dockSize,
    'devtools.toolbox.sidebar.width': dockSize,
  };
  return Object.entries(all)
    .map(([name, value]) => `user_pref(${JSON.stringify(name)}, ${JSON.stringify(value)});\n`)
    .join('');
}

/** Starts stock Firefox, which Playwright cannot drive, with a session in its privileged context. */
export async function startFirefox(options: LaunchOptions): Promise<FirefoxProcess> {
  const profile = await mkdtemp(join(tmpdir(), 'render-profiler-firefox-'));
  const downloads = join(profile, 'downloads');
  await mkdir(downloads);
  await writeFile(join(profile, 'user.js'), preferences(downloads, options));
  const flags = ['--marionette', '--remote-allow-system-access', '--headless', '--no-remote'];
  const firefox = spawn(requireBrowser('firefox'), [...flags, '--profile', profile], {
    stdio: 'ignore',
    env: { ...process.env, MOZ_CRASHREPORTER_DISABLE: '1', MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  });
  const kill = (): void => void firefox.kill('SIGKILL');
  process.once('exit', kill);
  const exited = once(firefox, 'exit');
  const close = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await exited;
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  };

  try {
    const readPort = async (): Promise<number> =>
      Number(await readFile(join(profile, 'MarionetteActivePort'), 'utf8'));
    const marionette = await Marionette.connect(await until('Firefox to start', readPort, 60_000));
    await marionette.send('WebDriver:NewSession', { timeouts: { script: 120_000 } });
    await marionette.send('WebDriver:SetWindowRect', WINDOW);
    await marionette.send('Marionette:SetContext', { value: 'chrome' });
    return { marionette, downloads, close };
  } catch (error) {
    await close();
    throw error;
  }
}
