import type { Browser, Page } from '@playwright/test';

/** One task of the panel's main thread, in milliseconds. */
export interface Task {
  wall: number;
  cpu: number;
  /** It ran animation frame callbacks, and so drew the canvas. */
  drew: boolean;
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  tdur?: number;
}

const MARK = 'step:';

export function beginStep(page: Page, name: string): Promise<unknown> {
  return page.evaluate(`void performance.mark(${JSON.stringify(MARK + name)})`);
}

/** Runs `work` under the browser's own tracing, and gives the main thread's tasks by the step they began in. */
export async function tasksByStep(
  browser: Browser,
  page: Page,
  work: () => Promise<void>,
): Promise<Map<string, Task[]>> {
  const categories = ['disabled-by-default-devtools.timeline', 'devtools.timeline', 'blink.user_timing'];
  await browser.startTracing(page, { categories });
  await work();
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const main = events.find(({ name }) => name.startsWith(MARK));
  const onMain = events.filter(({ pid, tid }) => pid === main?.pid && tid === main.tid);
  const steps = new Map<string, Task[]>();
  let tasks: Task[] = [];
  for (const { name, dur = 0, tdur = dur } of onMain.sort((a, b) => a.ts - b.ts)) {
    const running = tasks.at(-1);
    if (name === 'RunTask') tasks.push({ wall: dur / 1000, cpu: tdur / 1000, drew: false });
    else if (name === 'FireAnimationFrame' && running) running.drew = true;
    else if (name.startsWith(MARK)) {
      const step = name.slice(MARK.length);
      tasks = steps.get(step) ?? [];
      steps.set(step, tasks);
    }
  }
  return steps;
}
