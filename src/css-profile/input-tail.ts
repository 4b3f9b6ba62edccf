import { postTask } from './post-task.ts';

export interface Stretch {
  start: number;
  end: number;
}

/** Events that may follow in the same task, and whose handlers are script. */
const FOLLOW_UPS = 'mousedown mouseup click dblclick keypress beforeinput input change submit focusin'.split(
  ' ',
);

/**
 * After an input event's handlers, a browser lays the page out at once, to find what is under the pointer or
 * where the caret goes, and the frame finds that work done. So this times the rest of the event's task.
 * Returns the function that stops it, and gives the stretch if the event got as far as the window.
 */
export function timeInputTail(): (() => Stretch | undefined) | undefined {
  const { event } = window;
  if (!(event instanceof UIEvent && event.isTrusted)) return undefined;
  const listening = new AbortController();
  let start: number | undefined;
  let end: number | undefined;
  const afterHandlers = (): void => {
    start = performance.now();
  };
  for (const type of [event.type, ...FOLLOW_UPS]) {
    addEventListener(type, afterHandlers, { passive: true, signal: listening.signal });
  }
  function finish(): Stretch | undefined {
    end ??= performance.now();
    listening.abort();
    return start === undefined ? undefined : { start, end };
  }
  postTask(finish);
  return finish;
}
