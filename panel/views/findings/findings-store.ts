import { create } from 'zustand';
import type { Finding } from '../../../src/analysis/findings/finding.ts';
import { findingsInSlices } from '../../../src/analysis/findings/index.ts';
import type { Session } from '../../../src/session/model.ts';
import { useCurrent } from '../../store/current.ts';
import { useSettings } from '../../store/settings.ts';
import { useView } from '../../store/view.ts';

interface FindingsState {
  /** The session that the rest describes. */
  session?: Session;
  /** The latest result, which stays on show while the next is worked out. */
  findings?: readonly Finding[];
  error?: unknown;
  working: boolean;
}

export const useFindings = create<FindingsState>(() => ({ working: false }));

/** While the page is recorded, the search rests this many times as long as it ran, to leave the app its CPU. */
const LIVE_REST = 5;

let running: AbortController | undefined;
let lastTookMs = 0;

async function restart(afterGrowth = false): Promise<void> {
  running?.abort();
  const { session, live } = useCurrent.getState();
  if (session !== useFindings.getState().session) useFindings.setState({ session, working: false }, true);
  if (!session) return;
  running = new AbortController();
  const { signal } = running;
  const { slowRenderMs, slowHandlerMs } = useSettings.getState();
  const { range } = useView.getState();
  useFindings.setState({ working: true });
  // Whatever set this off gets to paint first.
  await new Promise((resume) => setTimeout(resume, live && afterGrowth ? LIVE_REST * lastTookMs : 0));
  if (signal.aborted) return;
  const { revision } = useCurrent.getState();
  const start = performance.now();
  const outcome = await findingsInSlices(session, { range, slowRenderMs, slowHandlerMs }, signal).then(
    (findings) => ({ findings }),
    (error) => ({ error }),
  );
  if (signal.aborted) return;
  lastTookMs = performance.now() - start;
  useFindings.setState({ session, working: false, ...outcome }, true);
  if (useCurrent.getState().revision !== revision) restart(true);
}

/** Keeps the findings in step with the session, the range and the thresholds, since their count is always on show. */
export function followFindings(): void {
  useCurrent.subscribe((now, before) => {
    // A session that grows does not cancel the work under way, which might then never end.
    const grew = now.revision !== before.revision && !useFindings.getState().working;
    if (now.session !== before.session || now.live !== before.live) restart();
    else if (grew) restart(true);
  });
  useView.subscribe((now, before) => now.range !== before.range && restart());
  useSettings.subscribe((now, before) => {
    if (now.slowRenderMs !== before.slowRenderMs || now.slowHandlerMs !== before.slowHandlerMs) restart();
  });
}
