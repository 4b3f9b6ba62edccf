/** The longest that the search holds the thread. */
const SLICE = 20;

/** Returns a function to await in a long loop, which lets other tasks, and an abort, run. */
export function createPacer(): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart < SLICE) return;
    await new Promise((resolve) => setTimeout(resolve));
    sliceStart = performance.now();
  };
}
