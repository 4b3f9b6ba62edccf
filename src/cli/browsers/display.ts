/** Whether a browser window could open here. */
export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION, CI } = process.env;
  if (process.platform === 'darwin' || process.platform === 'win32') return !SSH_CONNECTION && !CI;
  return Boolean(DISPLAY || WAYLAND_DISPLAY);
}
