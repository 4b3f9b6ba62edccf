import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { requireBrowser } from '../../src/cli/browsers/find.ts';
import { QUIET_CHROMIUM_FLAGS } from '../../src/cli/browsers/flags.ts';
import { connectPipe, type Send } from './devtools-pipe.ts';

export interface DemoWindow {
  /** False if this browser's DevTools could not be steered to our tab. */
  panelShown: boolean;
  /** Resolves when the browser has gone and its profile is removed. */
  closed: Promise<void>;
  close(): Promise<void>;
}

/** Runs in DevTools' own page, whose modules are no public API. */
const SHOW_PANEL = `import('./ui/legacy/legacy.js').then(async ({ InspectorView }) => {
  if (!document.querySelector('iframe[src^="chrome-extension:"]')) return false;
  const view = InspectorView.InspectorView.instance();
  const id = view.tabbedPane.tabIds().find((id) => id.endsWith('RenderProfiler'));
  if (id) await view.showPanel(id);
  return Boolean(id);
})`;

async function poll<Result>(attempt: () => Promise<Result | undefined>): Promise<Result | undefined> {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await sleep(200)) {
    const result = await attempt();
    if (result) return result;
  }
  return undefined;
}

/** Waits for a page whose URL has this scheme, and resolves to a session on it. */
function attach(send: Send, scheme: string): Promise<string | undefined> {
  return poll(async () => {
    const { targetInfos } = await send<{ targetInfos: { targetId: string; url: string }[] }>(
      'Target.getTargets',
    );
    const targetId = targetInfos.find(({ url }) => url.startsWith(scheme))?.targetId;
    if (!targetId) return undefined;
    return (await send<{ sessionId: string }>('Target.attachToTarget', { targetId, flatten: true }))
      .sessionId;
  });
}

async function showPanel(send: Send): Promise<boolean> {
  const sessionId = await attach(send, 'devtools:');
  if (!sessionId) return false;
  const call = { expression: SHOW_PANEL, awaitPromise: true };
  const shown = await poll(() =>
    send<{ result: { value?: boolean } }>('Runtime.evaluate', call, sessionId).then(
      ({ result }) => result.value,
      // DevTools is still loading, unless the browser has closed, which the next call finds out.
      () => send('Browser.getVersion').then(() => undefined),
    ),
  );
  await send('Target.detachFromTarget', { sessionId });
  return shown === true;
}

/** Opens `url` in a new profile of Chrome or Chromium, with the extension loaded and DevTools on our tab. */
export async function openWindow(url: string, extension: string): Promise<DemoWindow> {
  const profile = await mkdtemp(join(tmpdir(), 'render-profiler-'));
  const flags = [
    ...QUIET_CHROMIUM_FLAGS,
    // Chromium has no sandbox as root, and --test-type takes away its banner about that.
    ...(process.getuid?.() === 0 ? ['--no-sandbox', '--test-type'] : []),
    `--user-data-dir=${profile}`,
    '--no-default-browser-check',
    '--disable-search-engine-choice-screen',
    '--password-store=basic',
    '--use-mock-keychain',
    '--window-size=1500,950',
    '--auto-open-devtools-for-tabs',
    // Google Chrome ignores --load-extension; over a pipe, every build takes Extensions.loadUnpacked.
    '--remote-debugging-pipe',
    '--enable-unsafe-extension-debugging',
  ];
  const browser = spawn(requireBrowser('chromium'), [...flags, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
  });
  let complaint: string | undefined;
  browser.stderr?.on('data', (text) => {
    complaint =
      /(Missing X server|No usable sandbox|error while loading)[^\n!]*/.exec(String(text))?.[0] ?? complaint;
  });
  const closed = once(browser, 'exit').then(() =>
    rm(profile, { recursive: true, force: true, maxRetries: 5 }),
  );
  const close = (): Promise<void> => {
    browser.kill();
    return closed;
  };

  try {
    const send = connectPipe(browser);
    await send('Extensions.loadUnpacked', { path: extension });
    const sessionId = await attach(send, 'about:blank');
    await send('Page.navigate', { url }, sessionId);
    await send('Target.detachFromTarget', { sessionId });
    return { panelShown: await showPanel(send).catch(() => false), closed, close };
  } catch (error) {
    await close();
    throw complaint ? new Error(complaint) : error;
  }
}
