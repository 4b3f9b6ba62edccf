import type { FrameRecord, InteractionRecord } from '../../session/records/events.ts';
import { span, tidy } from './clock.ts';

/** Each of these is a new act of the user. */
const OPENING = ['pointerdown', 'pointerup', 'keydown', 'keyup'];
/** These follow one of the above, or stand alone: dictation, a pasted text, a choice in a native menu. */
const FOLLOWING =
  `mousedown mouseup touchstart touchend click auxclick dblclick contextmenu keypress beforeinput
  input change submit compositionstart compositionupdate compositionend`.split(/\s+/);
export const INPUT_EVENTS = [...OPENING, ...FOLLOWING];

/** The halves of a click or keystroke that most apps ignore, and that are recorded only where they did work. */
const MINOR = /^(?:pointer|mouse|touch|keyup)/;
const NOTABLE_PROCESSING = 8;
/** After these the browser runs none of the page's code for the same act. */
const CLOSING = ['click', 'input', 'change'];
/** Firefox's clock step; an entry's start is its event's time stamp. */
const SAME_TIME = 1;

/** The events that one press or release sets off, up to the paint that follows. */
export interface Gesture {
  name: string;
  target: string | undefined;
  events: { type: string; timeStamp: number }[];
  firstListener: number;
  lastListener: number;
  /** It ran a React handler or caused a commit. */
  worked: boolean;
  /** When the next input or frame began. */
  followedAt?: number;
  /** When the first handler or commit outside its events ended. */
  scriptEnd?: number;
  /** The end of the long task that ran its last listener. */
  taskEnd?: number;
  /** When the paint probe saw its frame end. */
  paintedAt?: number;
  /** When Event Timing says that its frame was shown. */
  shownAt?: number;
}

export function continues(gesture: Gesture, type: string): boolean {
  if (gesture.paintedAt !== undefined || OPENING.includes(type)) return false;
  // A label passes its click on to its control.
  return type === 'click' || !gesture.events.some((event) => event.type === type);
}

export function addEvent(gesture: Gesture, { type, timeStamp }: Event): void {
  gesture.events.push({ type, timeStamp });
  gesture.followedAt = undefined;
  gesture.scriptEnd = undefined;
  const isClick = type === 'click' || type === 'auxclick' || type === 'contextmenu';
  if ((isClick && MINOR.test(gesture.name)) || (type === 'input' && gesture.name === 'beforeinput')) {
    gesture.name = type;
  }
}

export function owns(gesture: Gesture, entry: PerformanceEventTiming): boolean {
  return (
    entry.processingStart >=
      gesture.firstListener - Math.max(SAME_TIME, entry.processingEnd - entry.processingStart) &&
    gesture.events.some(
      ({ type, timeStamp }) => type === entry.name && Math.abs(timeStamp - entry.startTime) <= SAME_TIME,
    )
  );
}

export function addEntry(gesture: Gesture, entry: PerformanceEventTiming): void {
  gesture.firstListener = Math.min(gesture.firstListener, entry.processingStart);
  gesture.lastListener = Math.max(gesture.lastListener, entry.processingEnd);
  gesture.shownAt = Math.max(gesture.shownAt ?? 0, entry.startTime + entry.duration);
}

export function toInteraction(gesture: Gesture): InteractionRecord | undefined {
  const { name, target, firstListener, lastListener, paintedAt, shownAt } = gesture;
  const processing = lastListener - firstListener;
  if (MINOR.test(name) && !gesture.worked && processing < NOTABLE_PROCESSING) return undefined;
  const start = Math.min(gesture.events[0].timeStamp, firstListener);
  return {
    event: name,
    target,
    // Event Timing rounds to 8 ms, which can put its end before the last listener's.
    ...span(start, Math.max(shownAt ?? paintedAt ?? 0, lastListener)),
    inputDelay: tidy(firstListener - start),
    processing: tidy(processing),
    measuredBy: shownAt !== undefined ? 'event-timing' : paintedAt !== undefined ? 'paint-probe' : 'no-paint',
  };
}

/** Chromium brings layout up to date before the task is over, to find what is under the pointer or the caret. */
export function toLayout(gesture: Gesture): FrameRecord | undefined {
  const { events, lastListener, taskEnd, followedAt = Infinity, scriptEnd = Infinity } = gesture;
  if (taskEnd === undefined || !CLOSING.includes(events[events.length - 1].type)) return undefined;
  const end = Math.min(taskEnd, followedAt);
  if (scriptEnd <= end || end - lastListener <= SAME_TIME) return undefined;
  return { kind: 'layout', ...span(lastListener, end) };
}
