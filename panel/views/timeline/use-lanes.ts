import { useLayoutEffect, useState } from 'react';
import type { Session } from '../../../src/session/model.ts';
import { type Lane, layOut } from '../../flame/layout.ts';
import { useCurrent } from '../../store/current.ts';
import { TimelineModel } from './timeline-model.ts';

const SLICE_MS = 20;

const models = new WeakMap<Session, TimelineModel>();

interface Lanes {
  lanes: Lane[];
  lacksStarts: boolean;
}

/** The user is waiting for the chart, so it goes ahead of other work in slices, such as the findings. */
function runSoon(task: () => void): void {
  if (globalThis.scheduler) scheduler.postTask(task, { priority: 'user-blocking' });
  else setTimeout(task);
}

/** The session's lanes, laid out in slices so that the panel stays responsive. Undefined until they first are. */
export function useLanes(session: Session): Lanes | undefined {
  const revision = useCurrent((current) => current.revision);
  const [result, setResult] = useState<Lanes>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the session grows in place
  useLayoutEffect(() => {
    const model = models.get(session) ?? new TimelineModel(session);
    models.set(session, model);
    const work = model.grow();
    let stopped = false;
    const slice = (): void => {
      if (stopped) return;
      const deadline = performance.now() + SLICE_MS;
      while (!work.next().done) {
        if (performance.now() < deadline) continue;
        runSoon(slice);
        return;
      }
      const lanes = model.lanes();
      if (!useCurrent.getState().live) for (const { row } of layOut(lanes, []).lines) row.trim();
      setResult({ lanes, lacksStarts: model.lacksStarts });
    };
    slice();
    return () => {
      stopped = true;
    };
  }, [session, revision]);
  return result;
}
