import type { ProfilerCallRecord } from '../../session/records/commits.ts';
import { clip } from '../clip.ts';
import { isObject, ownValue } from '../values/own.ts';
import type { Fiber, FiberRoot, Props } from './fiber.ts';

/** A `<Profiler>` that React worked on in this commit. */
export interface ProfilerVisit {
  fiber: Fiber;
  parent: string | undefined;
  /** Below a suspended boundary or a hidden Activity. */
  isHidden: boolean;
  /** From the function bodies below it, where React has no timers. */
  bodies: { start: number; duration: number; base: number } | undefined;
}

type OnRenderArguments = [unknown, ProfilerCallRecord['phase'], number, number, number, number, unknown?];

const MAX_INTERACTIONS = 100;

export function profilerId({ memoizedProps: { id } }: Fiber): string {
  return isObject(id) || typeof id === 'function' ? '(object)' : clip(String(id));
}

function interactionNames(interactions: unknown): string[] | undefined {
  if (!isObject(interactions)) return undefined;
  return [...(interactions as Set<object>)].slice(0, MAX_INTERACTIONS).map((interaction) => {
    const name = ownValue(interaction, 'name');
    return typeof name === 'string' ? clip(name) : '';
  });
}

export function callRecord({ fiber, parent }: ProfilerVisit, args: OnRenderArguments): ProfilerCallRecord {
  const [, phase, actualDuration, baseDuration, startTime, commitTime, interactions] = args;
  return {
    id: profilerId(fiber),
    phase,
    actualDuration: Math.max(0, actualDuration),
    // React takes a hidden tree's time off again, which can leave a rounding error below 0.
    baseDuration: Math.max(0, baseDuration),
    startTime,
    commitTime,
    interactions: interactionNames(interactions),
    parent,
  };
}

/**
 * Hears React's call of a Profiler's `onRender`, by showing it a copy of the props until that call. Returns a
 * function that puts the props back if the call never came.
 */
export function overhearOnRender(fiber: Fiber, hear: (args: OnRenderArguments) => void): () => void {
  // A copy names the app's own props, so that two recordings at once both put those back.
  const props: Props & { renderProfilerOriginal?: Props } = fiber.memoizedProps;
  const original = props.renderProfilerOriginal ?? props;
  const { id, children, onRender, onCommit, onPostCommit } = props;
  const copy = {
    id,
    children,
    onCommit,
    onPostCommit,
    renderProfilerOriginal: original,
    onRender(...args: OnRenderArguments): void {
      fiber.memoizedProps = original;
      hear(args);
      if (typeof onRender === 'function') onRender(...args);
    },
  };
  fiber.memoizedProps = copy;
  return () => {
    if (fiber.memoizedProps === copy) fiber.memoizedProps = original;
  };
}

/** What `onRender` got, or on a production build would have got, for a commit seen too late to overhear it. */
export function deriveCall(visit: ProfilerVisit, root: FiberRoot, commitTime: number): ProfilerCallRecord {
  const { fiber, bodies } = visit;
  const record = callRecord(visit, [
    undefined,
    fiber.alternate === null ? 'mount' : 'update',
    bodies?.duration ?? fiber.actualDuration ?? 0,
    bodies?.base ?? fiber.treeBaseDuration ?? 0,
    bodies?.start ?? fiber.actualStartTime ?? commitTime,
    commitTime,
    bodies ? undefined : root.memoizedInteractions,
  ]);
  record.estimated = bodies ? 'all' : 'commitTime';
  return record;
}
