import type { ProbeContext } from '../probe.ts';
import { span } from './clock.ts';

interface PaintProbe {
  /** Asks for the next frame to be timed. */
  request(): void;
  /** The same, and goes behind the frame callbacks that the app has asked for so far, to leave them out. */
  requestLast(): void;
  /** Browsers put input before any task of ours, so its arrival is the first sign that a frame is over. */
  onInput(): void;
  stop(): void;
}

/** `frameStart` and `end` enclose style, layout and paint. */
type PaintListener = (frameStart: number, end: number) => void;

/** A task posted from `requestAnimationFrame` runs after that frame's style, layout and paint. */
export function createPaintProbe(context: ProbeContext, onPaint: PaintListener): PaintProbe {
  const { window } = context;
  const { document, performance } = window;
  let frame: number | undefined;
  let channel: MessageChannel | undefined;
  let frameStart: number | undefined;
  let tasksPosted = 0;

  function endFrame(): void {
    if (frameStart === undefined) return;
    const [start, end] = [frameStart, performance.now()];
    frameStart = undefined;
    context.emit('frames', { kind: 'paint', ...span(start, end) });
    onPaint(start, end);
  }

  const afterPaint = context.guard(() => {
    if (--tasksPosted === 0) endFrame();
  });

  const onFrame = context.guard(() => {
    frame = undefined;
    endFrame();
    frameStart = performance.now();
    tasksPosted++;
    const scheduler: Partial<Scheduler> | undefined = window.scheduler;
    // The higher priority keeps tasks that were already waiting, such as passive effects, out of the paint.
    if (scheduler?.postTask) {
      scheduler.postTask(afterPaint, { priority: 'user-blocking' });
    } else {
      channel ??= new MessageChannel();
      channel.port1.onmessage = afterPaint;
      channel.port2.postMessage(0);
    }
  });

  return {
    request() {
      if (frame !== undefined) return;
      if (!document.hidden) frame = window.requestAnimationFrame?.(onFrame);
    },
    requestLast() {
      if (frame !== undefined) window.cancelAnimationFrame(frame);
      frame = undefined;
      this.request();
    },
    onInput: endFrame,
    stop() {
      if (frame !== undefined) window.cancelAnimationFrame(frame);
      channel?.port1.close();
    },
  };
}
