import { InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../session/input-error.ts';
import type { SeriesSettings } from '../record/record-series.ts';
import { loadSteps } from '../record/steps.ts';
import { readStorageState } from '../record/storage-state.ts';
import { integerFrom, numberFrom } from './arguments.ts';

/** The options that `record` shares with `compare` of two URLs. */
export interface RecordingOptions {
  steps?: string;
  runs?: number;
  warmUp?: number;
  cpuThrottle: number;
  headed?: true;
  storageState?: string;
  viewport?: { width: number; height: number };
  ignoreHttpsErrors?: true;
  previews?: true;
  bodyTimes: boolean;
  sourceMaps: boolean;
  settle: number;
  timeout: number;
}

export function isUrl(text: string): boolean {
  return /^((https?|file):\/\/|(localhost|127\.0\.0\.1)([:/]|$))/i.test(text);
}

export function parseUrl(text: string): string {
  const url = /^\w+:\/\//.test(text) ? text : `http://${text}`;
  if (isUrl(text) && URL.canParse(url)) return url;
  throw new InputError(`${text} is not a URL that starts with http://, https:// or file://.`);
}

function parseViewport(text: string): RecordingOptions['viewport'] {
  const size = /^([1-9]\d{1,3})x([1-9]\d{1,3})$/.exec(text);
  if (!size) throw new InvalidArgumentError('Expected a size such as 1280x720.');
  return { width: Number(size[1]), height: Number(size[2]) };
}

export function recordingOptions(): Option[] {
  return [
    new Option('--steps <file>', 'an ES module whose default export is async (page) => {}'),
    new Option('--runs <count>', 'record this many runs, after a warm-up').argParser(integerFrom(1, 1000)),
    new Option('--warm-up <count>', 'runs to throw away first (default: 1 with --runs)').argParser(
      integerFrom(0, 100),
    ),
    new Option('--cpu-throttle <rate>', 'slow the CPU this many times')
      .argParser(numberFrom(1, 100))
      .default(1),
    new Option('--headed', 'show the browser'),
    new Option('--storage-state <file>', "Playwright's saved cookies and storage, for a page behind a login"),
    new Option('--viewport <size>', 'the size of the page (default: 1280x720)').argParser(parseViewport),
    new Option('--ignore-https-errors', 'accept a self-signed certificate'),
    new Option('--previews', 'store short previews of changed values'),
    new Option('--no-body-times', 'do not time function bodies on a plain production build'),
    new Option('--no-source-maps', 'do not look up original names and places'),
    new Option('--settle <ms>', 'the quiet to wait for after loading and after the steps')
      .argParser(integerFrom(0, 600_000))
      .default(250),
    new Option('--timeout <ms>', 'the longest wait for the page or a step; 0 for none')
      .argParser(integerFrom(0, 3_600_000))
      .default(30_000),
  ];
}

export async function settingsOf(options: RecordingOptions): Promise<SeriesSettings> {
  const { steps, runs, headed = false, storageState, previews, bodyTimes, sourceMaps } = options;
  const byHand = headed && steps === undefined && runs === undefined;
  return {
    runs: runs ?? 1,
    warmUps: options.warmUp ?? (runs === undefined ? 0 : 1),
    steps: steps === undefined ? undefined : await loadSteps(steps),
    headed,
    byHand,
    capture: { previews, bodyTimes, sourceMaps },
    context: {
      storageState: storageState === undefined ? undefined : await readStorageState(storageState),
      // With no viewport the page follows its window, as a person expects.
      viewport: options.viewport ?? (byHand ? null : undefined),
      ignoreHTTPSErrors: options.ignoreHttpsErrors,
    },
    cpuThrottle: options.cpuThrottle,
    quietMs: options.settle,
    timeoutMs: options.timeout,
  };
}
