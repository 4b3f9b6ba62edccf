/** Runs `task` after the one under way, and where the browser allows, ahead of those already waiting. */
export function postTask(task: () => void): void {
  if (window.scheduler?.postTask) {
    window.scheduler.postTask(task, { priority: 'user-blocking' });
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    task();
  };
  port2.postMessage(0);
}
