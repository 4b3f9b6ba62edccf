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

let running: AbortController | undefined;

async function restart(): Promise<void> {
  running?.abort();
  const { session, revision } = useCurrent.getState();
  if (session !== useFindings.getState().session) useFindings.setState({ session, working: false }, true);
  if (!session) return;
  running = new AbortController();
  const { signal } = running;
  const { slowRenderMs, slowHandlerMs } = useSettings.getState();
  const { range } = useView.getState();
  useFindings.setState({ working: true });
  // Whatever set this off gets to paint first.
  await new Promise((resume) => setTimeout(resume));
  if (signal.aborted) return;
  const outcome = await findingsInSlices(session, { range, slowRenderMs, slowHandlerMs }, signal).then(
    (findings) => ({ findings }),
    (error) => ({ error }),
  );
  if (signal.aborted) return;
  useFindings.setState({ session, working: false, ...outcome }, true);
  if (useCurrent.getState().revision !== revision) restart();
}

/** Keeps the findings in step with the session, the range and the thresholds, since their count is always on show. */
export function followFindings(): void {
  useCurrent.subscribe((now, before) => {
    // A session that grows does not cancel the work under way, which might then never end.
    const grew = now.revision !== before.revision && !useFindings.getState().working;
    if (now.session !== before.session || grew) restart();
  });
  useView.subscribe((now, before) => now.range !== before.range && restart());
  useSettings.subscribe((now, before) => {
    if (now.slowRenderMs !== before.slowRenderMs || now.slowHandlerMs !== before.slowHandlerMs) restart();
  });
}
