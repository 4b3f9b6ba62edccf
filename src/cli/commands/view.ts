import { spawn } from 'node:child_process';
import { basename } from 'node:path';
import { Command } from 'commander';
import { packageFile } from '../../playwright/package-file.ts';
import { recordingParts } from '../../session/recording.ts';
import { hasDisplay } from '../browsers/display.ts';
import { readRecordingFile } from '../io/files.ts';
import { print, tell } from '../io/terminal.ts';
import { serveViewer } from '../view/server.ts';
import { examples, integerFrom } from './arguments.ts';

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => tell('No browser could be opened; open the URL yourself.'))
    .unref();
}

async function view(file: string, { open, port }: { open: boolean; port: number }): Promise<void> {
  // Reading it here refuses a bad file on the terminal, before any browser opens.
  const recording = await readRecordingFile(file);
  recording.header.name ??= basename(file);
  const url = await serveViewer(packageFile('dist/viewer'), recordingParts(recording), port);
  await print(url);
  tell('Press Ctrl-C to stop.');
  if (open && hasDisplay()) openInBrowser(url);
  await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
}

export const viewCommand: Command = new Command('view')
  .description('open a recording in the panel, served on 127.0.0.1')
  .argument('<file>', 'a recording')
  .option('--no-open', 'only print the URL')
  .option('--port <number>', 'the port to listen on; 0 takes a free one', integerFrom(0, 65535), 0)
  .addHelpText('after', examples('view app.session.json', 'view app.session.json --no-open --port 8123'))
  .action(view);
