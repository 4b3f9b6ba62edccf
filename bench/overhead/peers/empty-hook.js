// The floor for any profiler: with a hook present, React turns on its own timers.
let commits = 0;
window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
  renderers: new Map(),
  supportsFiber: true,
  inject: () => 1,
  onCommitFiberRoot: () => commits++,
  onCommitFiberUnmount() {},
};
window.peer = {
  start() {
    commits = 0;
  },
  stop: () => ({ commits }),
};
