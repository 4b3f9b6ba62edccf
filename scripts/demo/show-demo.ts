import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { serveDemo } from '../../demo/serve.ts';
import { hasDisplay } from '../../src/cli/browsers/display.ts';
import { firstLine } from '../../src/cli/text/error-line.ts';
import { ROOT, SetupError } from '../setup/run.mjs';
import { openWindow } from './open-window.ts';

const SESSION_FILE = 'demo.session.json';

/** Not `spawnSync`: this process serves the demo meanwhile. */
async function cli(...args: string[]): Promise<void> {
  const child = spawn(process.execPath, ['dist/lib/cli.js', ...args], { cwd: ROOT, stdio: 'inherit' });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new SetupError(`\`render-profiler ${args[0]}\` failed; see above.`);
}

async function recordHeadless(url: string): Promise<void> {
  await cli('record', url, '--steps', 'demo/steps.mjs', '--out', SESSION_FILE);
  console.log();
  await cli('report', SESSION_FILE);
  console.log(`\nTo see it in the panel: node dist/lib/cli.js view ${SESSION_FILE}`);
}

/** Resolves once the window has closed, or to false if none could be opened. */
async function showInWindow(url: string): Promise<boolean> {
  const window = await openWindow(url, join(ROOT, 'dist/chrome')).catch((error: unknown) => {
    console.log(`No window could be opened (${firstLine(error)}).`);
  });
  if (!window) return false;
  process.on('SIGINT', window.close).on('SIGTERM', window.close);
  const where = window.panelShown ? 'In DevTools' : 'Open DevTools, pick the Render Profiler tab';
  console.log(`\nThe demo is open at ${url}`);
  console.log(`${where}, press Record, type in the shop's search box, then press Stop.`);
  console.log('Close the browser or press Ctrl-C to end.');
  await window.closed;
  return true;
}

export async function showDemo(): Promise<void> {
  const demo = await serveDemo();
  try {
    if (hasDisplay() && (await showInWindow(demo.url))) return;
    console.log('Recording the demo without a display.');
    await recordHeadless(demo.url);
  } finally {
    await demo.close();
  }
}
