import type { Capture, CaptureOptions, ComponentRef } from './api.ts';
import { installHook } from './hook/index.ts';
import { createOverlay } from './overlay/index.ts';
import { LIMITS, type Limits, PageRecording } from './page-recording.ts';
import type { PageWindow } from './probe.ts';
import { componentName } from './react/component-name.ts';
import { type Fiber, isComponent, visitFibers } from './react/fiber.ts';

const DEFAULTS: CaptureOptions = { previews: false, bodyTimes: true };
/** How many recordings back a component can still be found in the page. */
const REMEMBERED = 8;

type Numbering = Pick<PageRecording, 'source' | 'types' | 'instances'>;

function isMeant(fiber: Fiber, ref: ComponentRef, { types, instances }: Numbering): boolean {
  return ref.instance === undefined
    ? types.of(fiber).id === ref.type
    : instances.find(fiber) === ref.instance;
}

/** Call it before React loads. Until a recording starts, it only notes renderers and roots. */
export function installCapture(window: PageWindow, limits: Limits = LIMITS): Capture {
  const hook = installHook(window);
  let overlay: ReturnType<typeof createOverlay> | undefined;
  let numberings: Numbering[] = [];
  let stopRecording: (() => void) | undefined;
  let stopFlashing: (() => void) | undefined;

  function getOverlay(): NonNullable<typeof overlay> {
    overlay ??= createOverlay(window, componentName);
    return overlay;
  }

  function mountedFibers(ref: ComponentRef): Fiber[] {
    const numbering = numberings.find(({ source }) => source === ref.source);
    const fibers: Fiber[] = [];
    for (const { root } of numbering ? hook.roots() : []) {
      visitFibers(root.current, (fiber) => {
        if (numbering && isComponent(fiber) && isMeant(fiber, ref, numbering)) fibers.push(fiber);
        return true;
      });
    }
    return fibers;
  }

  return {
    status: hook.status,
    onStatus: (status) => hook.listen({ status }),
    start(sink, options) {
      stopRecording?.();
      const recording = new PageRecording(window, hook, sink, { ...DEFAULTS, ...options }, limits);
      const { source, types, instances } = recording;
      numberings = [{ source, types, instances }, ...numberings].slice(0, REMEMBERED);
      const stop = (reason?: string): void => {
        if (stopRecording === stop) stopRecording = undefined;
        recording.stop(reason);
      };
      stopRecording = stop;
      return {
        source,
        stop,
        flush: () => recording.flush(),
        flushEachCommit: () => recording.flushEachCommit(),
      };
    },
    outline(refs) {
      const named = (ref: ComponentRef): { fiber: Fiber; name: string }[] =>
        mountedFibers(ref).map((fiber) => ({ fiber, name: ref.name ?? componentName(fiber) }));
      getOverlay().outline(refs.flatMap(named));
    },
    functionOf: (ref) => numberings.find(({ source }) => source === ref.source)?.types.functionOf(ref.type),
    flashRenders(on) {
      stopFlashing?.();
      stopFlashing = on ? hook.listen({ commit: (root) => getOverlay().flash(root) }) : undefined;
      if (!on) overlay?.clear();
    },
  };
}
