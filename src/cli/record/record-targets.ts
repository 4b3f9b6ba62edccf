import { randomUUID } from 'node:crypto';
import { countOf } from '../../analysis/format.ts';
import { inRun } from '../../session/file.ts';
import { InputError } from '../../session/input-error.ts';
import { appendChunk, type Recording, recordingParts } from '../../session/recording.ts';
import { launchChromium } from '../browsers/launch.ts';
import { EXIT_STATUS } from '../exit-status.ts';
import { prepareOutput, STANDARD_STREAM, writeOutput } from '../io/files.ts';
import { tell } from '../io/terminal.ts';
import { firstLine } from '../text/error-line.ts';
import { recordSeries, type Series, type SeriesSettings } from './record-series.ts';

interface Target {
  url: string;
  out?: string;
}

type Outcome = Target & { recording: Recording };

/** Puts the runs into the first one's recording. */
function joinRuns([first, ...rest]: Recording[]): Recording {
  for (const [index, { chunks }] of rest.entries()) {
    for (const text of chunks) appendChunk(first, inRun(text, index + 1));
  }
  return first;
}

/** After a failure, what was recorded goes beside the output, where no later step can take it for the whole. */
async function saveFailed(outcomes: Outcome[], failure: unknown): Promise<never> {
  const paths: string[] = [];
  for (const { out, recording } of outcomes) {
    if (out === undefined || out === STANDARD_STREAM || out.startsWith('/dev/')) continue;
    const path = out.replace(/(\.session)?(\.json)?(\.gz)?$/, '.partial$&');
    await writeOutput(path, recordingParts(recording));
    paths.push(path);
  }
  if (paths.length === 0) throw failure;
  throw new InputError(`${firstLine(failure)} (what was recorded is in ${paths.join(' and ')})`);
}

async function save({ url, out, recording }: Outcome): Promise<void> {
  const { runs } = recording;
  const commits = runs.reduce((sum, session) => sum + session.commits.length, 0);
  if (out !== undefined) {
    await writeOutput(out, recordingParts(recording));
    tell(`Wrote ${countOf(commits, 'commit')} in ${countOf(runs.length, 'run')} to ${out}.`);
  }
  if (commits === 0) tell(`Warning: no React rendered on ${url}, so the recording holds only timings.`);
  const warnings = new Set(runs.flatMap(({ notices }) => notices.map(({ message }) => message)));
  for (const warning of warnings) tell(`Warning: ${warning}`);
}

async function recordInBrowser(urls: string[], settings: SeriesSettings): Promise<Series> {
  const browser = await launchChromium(settings);
  try {
    if (settings.byHand) tell('Use the page, then press Ctrl-C here.');
    return await recordSeries(browser, urls, settings);
  } finally {
    await browser.close();
  }
}

/** Records each target, in turns, and writes those that name a file. Resolves to nothing if interrupted. */
export async function recordTargets(
  targets: Target[],
  settings: SeriesSettings,
): Promise<Recording[] | undefined> {
  for (const { out } of targets) if (out !== undefined) await prepareOutput(out);
  const { runs, failure, interrupted } = await recordInBrowser(
    targets.map(({ url }) => url),
    settings,
  );
  const outcomes = targets.flatMap((target, index) =>
    runs[index].length > 0 ? [{ ...target, recording: joinRuns(runs[index]) }] : [],
  );
  const interleaved = targets.length > 1 ? randomUUID() : undefined;
  for (const { recording } of outcomes) recording.header.interleaved = interleaved;

  if (failure !== undefined) await saveFailed(outcomes, failure);
  for (const outcome of outcomes) await save(outcome);
  if (!interrupted || (settings.byHand && outcomes.length > 0))
    return outcomes.map(({ recording }) => recording);
  tell(outcomes.length > 0 ? 'Interrupted.' : 'Interrupted before anything was recorded.');
  process.exitCode = EXIT_STATUS.interrupted;
  return undefined;
}
