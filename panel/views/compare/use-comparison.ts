import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Comparison } from '../../../src/analysis/compare/comparison.ts';
import {
  compareInSlices,
  compareTagValues,
  compareTimingNames,
} from '../../../src/analysis/compare/index.ts';
import type { Recording } from '../../../src/session/recording.ts';
import { useLibrary } from '../../recordings/library.ts';
import { loadKept } from '../../recordings/open.ts';
import { useSettings } from '../../store/settings.ts';
import type { Choice } from './subjects.ts';

/** `unread` when a recording could not be opened, or the user cancelled that. */
type Outcome = Comparison | 'unread';

async function compare(
  { subject, base = '', head }: Choice,
  held: Recording[],
  signal: AbortSignal,
): Promise<Outcome> {
  if (subject.kind !== 'recordings') {
    const recording = useLibrary.getState().open?.recording as Recording;
    return subject.tag === undefined
      ? compareTimingNames(recording, base, head)
      : compareTagValues(recording, subject.tag, base, head);
  }
  const sides: Recording[] = [];
  for (const id of [base, head]) {
    const recording = await loadKept(id);
    signal.throwIfAborted();
    if (!recording) return 'unread';
    sides.push(recording);
  }
  held.splice(0, held.length, ...sides);
  const { slowRenderMs, slowHandlerMs } = useSettings.getState();
  return compareInSlices(sides[0], sides[1], { slowRenderMs, slowHandlerMs }, signal);
}

/** Undefined while it is being worked out. */
export function useComparison(choice: Choice): Outcome | undefined {
  const { slowRenderMs, slowHandlerMs } = useSettings();
  const key = JSON.stringify([choice.subject.value, choice.base, choice.head, slowRenderMs, slowHandlerMs]);
  const [result, setResult] = useState<{ key: string; outcome?: Outcome; error?: unknown }>();
  // Both sides stay in memory while the view is open, so that swapping them reads nothing again.
  const held = useRef<Recording[]>([]);
  const run = useEffectEvent((signal: AbortSignal) => compare(choice, held.current, signal));

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    run(signal).then(
      (outcome) => signal.aborted || setResult({ key, outcome }),
      (error) => signal.aborted || setResult({ key, error }),
    );
    return () => controller.abort();
  }, [key]);

  if (result?.key !== key) return undefined;
  if (result.error) throw result.error;
  return result.outcome;
}
