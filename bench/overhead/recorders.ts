import { readFileSync } from 'node:fs';
import { bundleApp } from '../../e2e/support/bundle-app.ts';

export interface Recorder {
  label: string;
  /** Loaded before React, in order. Unless it `recordsNothing`, they define `window.peer`. */
  scripts(): Promise<string[]>;
  options?: { reasons: boolean };
  /** It runs only this share of the commits, and its time is scaled up. */
  share?: number;
  /** It is too slow to run in every round. */
  maxRounds?: number;
  needsTimers?: true;
  /** A workload on which it loses commits, so that its sample would not count. */
  failsOn?: string;
  recordsNothing?: true;
  /** Open DevTools costs the page time by itself, so the extension's peers run with it open too. */
  devtools?: 'our-panel' | 'console';
}

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');
const ours = (): string => read('../../dist/recorder.js');
const reactDevtools = async (): Promise<string[]> => [
  (await bundleApp({ entry: new URL('peers/react-devtools.js', import.meta.url), build: 'production' })).js,
];

export const RECORDERS: Record<string, Recorder> = {
  none: { label: 'No hook (three rounds)', maxRounds: 3, scripts: async () => [], recordsNothing: true },
  empty: { label: 'Empty hook', scripts: async () => [read('peers/empty-hook.js')] },
  idle: { label: 'Render Profiler, not recording', scripts: async () => [ours()], recordsNothing: true },
  ours: { label: 'Render Profiler', scripts: async () => [ours(), 'window.peer = __RENDER_PROFILER__'] },
  devtools: {
    label: 'React DevTools, reasons off',
    scripts: reactDevtools,
    options: { reasons: false },
    needsTimers: true,
  },
  reasons: {
    label: 'React DevTools, reasons on (one round, a tenth of the commits)',
    scripts: reactDevtools,
    options: { reasons: true },
    share: 0.1,
    failsOn: 'data-grid',
    maxRounds: 1,
    needsTimers: true,
  },
  scan: {
    label: 'react-scan, outlines on (three rounds)',
    maxRounds: 3,
    scripts: async () => [
      read('../../node_modules/react-scan/dist/auto.global.js'),
      read('peers/react-scan.js'),
    ],
  },
  'empty-open': {
    label: 'DevTools open (three rounds): empty hook',
    scripts: async () => [read('peers/empty-hook.js')],
    devtools: 'console',
    maxRounds: 3,
  },
  extension: {
    label: 'DevTools open: Render Profiler, whole extension',
    scripts: async () => [],
    devtools: 'our-panel',
    maxRounds: 3,
  },
  'devtools-open': {
    label: 'DevTools open: React DevTools, reasons off',
    scripts: reactDevtools,
    options: { reasons: false },
    needsTimers: true,
    devtools: 'console',
    maxRounds: 3,
  },
};
