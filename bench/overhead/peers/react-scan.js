// react-scan's own script is loaded first; this turns its outlines on and counts what it sees.
let commits = 0;
window.reactScan({
  enabled: true,
  dangerouslyForceRunInProduction: true,
  showToolbar: false,
  onCommitFinish: () => commits++,
});
window.peer = {
  start() {
    commits = 0;
  },
  stop: () => ({ commits }),
};
