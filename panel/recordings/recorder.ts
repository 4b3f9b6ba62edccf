import { create } from 'zustand';
import type { LiveRecording } from '../host/host.ts';
import { useCurrent } from '../store/current.ts';
import { useEnvironment } from '../store/environment.ts';
import { dismissMessage, showError, showMessage } from '../store/messages.ts';
import { useSettings } from '../store/settings.ts';
import { runTask } from '../store/tasks.ts';
import { LiveFeed } from './live-feed.ts';

const TOPIC = 'record';

interface RecorderState {
  phase: 'idle' | 'starting' | 'recording' | 'stopping';
  /** The feed of a stopped recording whose source maps are still being read. */
  settling?: LiveFeed;
}

export const useRecorder = create<RecorderState>(() => ({ phase: 'idle' }));

let active: { feed: LiveFeed; live: LiveRecording } | undefined;

async function finish(): Promise<void> {
  if (!active) return;
  const { feed, live } = active;
  active = undefined;
  useCurrent.setState({ live: false });
  useRecorder.setState({ phase: 'idle', settling: feed });
  feed.publish();
  await runTask('Reading source maps', () => live.placesSettled()).catch((error) =>
    showError(TOPIC, 'Could not read the source maps.', error),
  );
  feed.publish();
  if (useRecorder.getState().settling === feed) useRecorder.setState({ settling: undefined });
}

export async function startRecording(reload: boolean): Promise<void> {
  const { page } = useEnvironment.getState();
  if (!page || useRecorder.getState().phase !== 'idle') return;
  const { previews, bodyTimes, selectors } = useSettings.getState();
  const feed: LiveFeed = new LiveFeed((text) => {
    showMessage({ topic: TOPIC, tone: 'warning', text });
    if (active?.feed === feed && useRecorder.getState().phase === 'recording') stopRecording();
  });
  let endedEarly = false;
  const ended = (text: string): void => {
    showMessage({ topic: TOPIC, tone: 'warning', text });
    endedEarly = true;
    if (active?.feed === feed) finish();
  };

  dismissMessage(TOPIC);
  useRecorder.setState({ phase: 'starting' });
  try {
    const options = { reload, previews, bodyTimes, selectors };
    active = { feed, live: await page.record(options, { chunk: (text) => feed.add(text), ended }) };
  } catch (error) {
    useRecorder.setState({ phase: 'idle' });
    showError(TOPIC, 'Could not record.', error);
    return;
  }
  useCurrent.setState({ live: true });
  useRecorder.setState({ phase: 'recording' });
  feed.show();
  if (endedEarly) await finish();
}

async function stopRecording(): Promise<void> {
  const stopped = active;
  useRecorder.setState({ phase: 'stopping' });
  await stopped?.live
    .stop()
    .catch((error) => showError(TOPIC, 'The end of the recording may be missing.', error));
  if (active === stopped) await finish();
}

export function toggleRecording(): Promise<void> {
  return useRecorder.getState().phase === 'recording' ? stopRecording() : startRecording(false);
}

/** Whether the last of the page's data has arrived. */
export function isSettled({ phase, settling }: RecorderState): boolean {
  return phase === 'idle' && settling === undefined;
}
