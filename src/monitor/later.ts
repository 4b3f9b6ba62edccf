export type Timer = ReturnType<typeof setTimeout>;

/** A timer that keeps no server or test process alive. */
export function later(callback: () => void, ms: number): Timer {
  const timer = setTimeout(callback, ms);
  (timer as { unref?: () => void }).unref?.();
  return timer;
}
