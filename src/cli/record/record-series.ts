import type { Browser } from 'playwright-core';
import { countOf } from '../../analysis/format.ts';
import { InputError } from '../../session/input-error.ts';
import { addNotice, type Recording } from '../../session/recording.ts';
import { showProgress } from '../io/terminal.ts';
import { firstLine } from '../text/error-line.ts';
import { activity } from './quiet.ts';
import { type RunSettings, recordRun } from './record-run.ts';

export interface SeriesSettings extends Omit<RunSettings, 'cutShort' | 'onProgress'> {
  runs: number;
  warmUps: number;
  headed: boolean;
}

export interface Series {
  /** For each URL, its runs. One that was cut short is kept only when there is no whole one. */
  runs: Recording[][];
  interrupted: boolean;
  failure?: unknown;
}

/** URLs take turns as A B, B A, so that the machine's drift falls on both alike. Warm-ups count below 0. */
function schedule(urls: string[], { runs, warmUps }: SeriesSettings): { side: number; run: number }[] {
  const sides = [...urls.keys()];
  return Array.from({ length: warmUps + runs }, (_, round) =>
    (round % 2 === 0 ? sides : sides.toReversed()).map((side) => ({ side, run: round - warmUps })),
  ).flat();
}

function nothingRecorded(url: string, { runs: [session] }: Recording): InputError {
  const cause = session.notices.find(({ kind }) => kind === 'error' || kind === 'note')?.message;
  return new InputError(
    `No React rendered on ${url}. ${cause ?? 'Check that the URL is that of a React app.'}`,
  );
}

export async function recordSeries(
  browser: Browser,
  urls: string[],
  settings: SeriesSettings,
): Promise<Series> {
  const series: Series = { runs: urls.map(() => []), interrupted: false };
  const cutShort = new Promise<unknown>((resolve) => {
    const interrupt = (): void => {
      series.interrupted = true;
      resolve(undefined);
    };
    // npx passes on a Ctrl-C that the terminal has already sent, so a second one cannot mean "quit now".
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    process.on('unhandledRejection', (error) => {
      resolve(new InputError(`A step that was not awaited failed: ${firstLine(error)}`));
    });
  });

  for (const { side, run } of schedule(urls, settings)) {
    const url = urls[side];
    const label = run < 0 ? 'Warming up' : `Recording run ${run + 1} of ${settings.runs}`;
    const onProgress = (commits: number): void =>
      showProgress(`${label}: ${countOf(commits, 'commit')} on ${url}`);
    const capture = { ...settings.capture, sourceMaps: settings.capture.sourceMaps && run >= 0 };
    const { recording, failure } = await recordRun(browser, url, {
      ...settings,
      capture,
      cutShort,
      onProgress,
    });

    const kept = series.runs[side];
    const isEmpty = activity(recording.runs[0]) === 0;
    const isWhole = failure === undefined && (!series.interrupted || settings.byHand);
    if (isWhole && !isEmpty && run >= 0) kept.push(recording);
    if (!isWhole && !isEmpty && kept.length === 0) {
      const cause = failure === undefined ? 'It was interrupted.' : firstLine(failure);
      addNotice(recording, { kind: 'gap', message: `The run did not finish. ${cause}` });
      kept.push(recording);
    }
    series.failure = isWhole && isEmpty ? nothingRecorded(url, recording) : failure;
    if (series.failure !== undefined || series.interrupted) break;
  }
  showProgress();
  return series;
}
