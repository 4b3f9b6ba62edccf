import type { RendererStatus } from '../api.ts';
import { clip } from '../clip.ts';
import type { FiberRoot, Renderer } from './fiber.ts';

export interface KnownRenderer {
  index: number;
  internals: Renderer;
  status: RendererStatus;
  /** React's major version, where the renderer tells it. */
  major: number | undefined;
}

/** All that differs between versions of React, as far as capture goes. */
export interface Traits {
  strictMode: number;
  passiveFlag: number;
  didCaptureFlag: number;
  /** Marks an effect that runs in this commit, as a passive one. */
  firingEffect: number;
  /** A root sums the time of its effects. */
  timesEffects: boolean;
}

export const NEWEST_MAJOR = 19;

const REACT_17: Traits = {
  strictMode: 1,
  passiveFlag: 512,
  didCaptureFlag: 64,
  firingEffect: 0b101,
  timesEffects: false,
};
const TRAITS = {
  '16.9': { ...REACT_17, firingEffect: 64 },
  '16.13': REACT_17,
  '18': {
    strictMode: 8,
    passiveFlag: 2048,
    didCaptureFlag: 128,
    firingEffect: 0b1001,
    timesEffects: true,
  },
} satisfies Record<string, Traits>;

/** Goes by the shape of the root where it can, since other renderers give their own version numbers. */
export function traitsOf(renderer: KnownRenderer, root: FiberRoot): Traits {
  if (root.current.subtreeFlags !== undefined) return TRAITS['18'];
  return TRAITS[/^16\.(9|1[0-2])\./.test(renderer.status.reactVersion ?? '') ? '16.9' : '16.13'];
}

/** Before most clicks, React 16 commits a root in which it found nothing to do. No app can notice that. */
export function isIdleCommit({ pendingLanes, current }: FiberRoot): boolean {
  return pendingLanes === undefined && current.child !== null && current.child === current.alternate?.child;
}

export function buildOf(renderer: KnownRenderer, root: FiberRoot): RendererStatus['build'] {
  if (renderer.internals.bundleType === 1) return 'development';
  return root.current.actualDuration === undefined ? 'production' : 'profiling';
}

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? clip(value) : undefined);

export function describeRenderer(index: number, internals: Renderer): KnownRenderer {
  const rendererName = textOf(internals.rendererPackageName);
  const reactVersion = textOf(internals.reconcilerVersion) ?? textOf(internals.version);
  const isReactsNumber = rendererName === 'react-dom' || internals.reconcilerVersion !== undefined;
  const [major, minor] = isReactsNumber ? (reactVersion ?? '').split('.').map(Number) : [];
  // Experimental builds are numbered 0.0.0, and React 15 has no bundle type.
  const isOld = internals.bundleType === undefined || (major > 0 && major + minor / 100 < 16.085);
  // A profiling build and a production build introduce themselves alike; their first root tells.
  const build = internals.bundleType === 1 ? 'development' : 'unknown';
  return {
    index,
    internals,
    major: major || undefined,
    status: { rendererName, reactVersion, build, supported: !isOld },
  };
}

/** The scheduler's priorities, which React 16 and 17 count down from 99. */
const PRIORITIES = ['Immediate', 'User-blocking', 'Normal', 'Low', 'Idle'];

export function priorityName(priority: number | undefined): string | undefined {
  return priority === undefined ? undefined : PRIORITIES[priority > 90 ? 99 - priority : priority - 1];
}
