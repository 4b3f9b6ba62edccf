import type { ProbeContext } from '../probe.ts';
import { ScheduledUpdates } from '../react/scheduled-updates.ts';
import { tidy } from './clock.ts';
import { elementLabel } from './element-label.ts';
import {
  addEntry,
  addEvent,
  continues,
  type Gesture,
  INPUT_EVENTS,
  owns,
  toInteraction,
  toLayout,
} from './gesture.ts';
import { createListeners } from './listeners.ts';
import { observeEntries } from './observe.ts';
import { createPaintProbe } from './paint-probe.ts';

/** How long after its paint a gesture waits for Event Timing, which is silent about those under 16 ms. */
const ENTRY_WAIT = 500;
/** Input that is no interaction. */
const MOVES = ['pointerout', 'pointermove', 'wheel', 'drag'];

interface InteractionWatch {
  onHandlerEnd(end: number): void;
  stop(): void;
}

/**
 * Records the user's clicks and keystrokes, and the paint after each of them and after each commit. Our own
 * listeners and the paint probe time every one; Event Timing's figures replace theirs where it gives any.
 */
export function watchInteractions(context: ProbeContext): InteractionWatch {
  const { window } = context;
  const { performance } = window;
  const listeners = createListeners();
  const updates = new ScheduledUpdates();
  const waiting: Gesture[] = [];
  let latest: { event: Event; gesture: Gesture } | undefined;
  let timer: number | undefined;

  const underWay = (): typeof latest => (latest?.event.eventPhase ? latest : undefined);

  function write(isReady: (gesture: Gesture) => boolean): void {
    while (waiting.length > 0 && isReady(waiting[0])) {
      const gesture = waiting.shift() as Gesture;
      const [record, layout] = [toInteraction(gesture), toLayout(gesture)];
      if (record) context.emit('interactions', record);
      if (layout) context.emit('frames', layout);
    }
  }

  const writeSettled = context.guard(() => {
    const before = performance.now() - ENTRY_WAIT;
    write(({ paintedAt }) => paintedAt !== undefined && paintedAt <= before);
    timer = waiting[0]?.paintedAt === undefined ? undefined : window.setTimeout(writeSettled, ENTRY_WAIT / 2);
  });

  function noteUpdates(scheduledAt: number | undefined): void {
    for (const root of context.roots()) updates.look(root, scheduledAt);
  }

  function noteNext(start: number): void {
    const gesture = waiting.at(-1);
    if (gesture && gesture.lastListener <= start) gesture.followedAt ??= start;
  }

  const paint = createPaintProbe(context, (frameStart, end) => {
    if (waiting.length === 0) return;
    noteNext(frameStart);
    for (const gesture of waiting) {
      if (gesture.lastListener <= frameStart) gesture.paintedAt ??= end;
    }
    // The event holds its target, which may have been unmounted.
    latest = undefined;
    timer ??= window.setTimeout(writeSettled, ENTRY_WAIT);
  });

  const onEventStart = context.guard((event: Event) => {
    // An event that a listener causes is part of the one under way.
    if (!event.isTrusted || underWay()) return;
    paint.onInput();
    const now = performance.now();
    let gesture = waiting.at(-1);
    if (!gesture || !continues(gesture, event.type)) {
      noteNext(now);
      const target = elementLabel(window, event.composedPath()[0]);
      gesture = {
        name: event.type,
        target,
        events: [],
        firstListener: now,
        lastListener: now,
        worked: false,
      };
      waiting.push(gesture);
    }
    addEvent(gesture, event);
    gesture.lastListener = now;
    latest = { event, gesture };
    noteUpdates(undefined);
    paint.request();
  });

  const onMove = context.guard((event: Event) => {
    if (event.isTrusted) paint.onInput();
  });

  const onEventEnd = context.guard((event: Event) => {
    if (latest?.event !== event) return;
    latest.gesture.lastListener = performance.now();
    noteUpdates(latest.gesture.lastListener);
    paint.requestLast();
  });

  /** Keeps the end of processing right where the app stops an event before it bubbles to the window. */
  function onWork(end: number): void {
    if (!latest) return;
    const { gesture } = latest;
    if (!underWay()) {
      gesture.scriptEnd ??= end;
      return;
    }
    gesture.worked = true;
    gesture.lastListener = end;
    noteUpdates(end);
  }

  function onEventTiming(entry: PerformanceEventTiming): void {
    const gesture = waiting.findLast((candidate) => owns(candidate, entry));
    if (gesture) addEntry(gesture, entry);
  }

  function onLongTask({ startTime, duration }: PerformanceEntry): void {
    const end = startTime + duration;
    for (const gesture of waiting) {
      if (startTime <= gesture.lastListener && gesture.lastListener <= end) gesture.taskEnd = end;
    }
  }

  const wanted = [{ type: 'event', durationThreshold: 16 }, { type: 'longtask' }];
  const stopObserving = observeEntries(context, wanted, (entry) =>
    entry.entryType === 'event' ? onEventTiming(entry as PerformanceEventTiming) : onLongTask(entry),
  );

  // A hidden page does not paint, and the wait until it is shown again is not latency.
  const onVisibilityChange = context.guard(() => write(() => true));

  listeners.add(window, INPUT_EVENTS, onEventStart, true);
  listeners.add(window, INPUT_EVENTS, onEventEnd, false);
  listeners.add(window, MOVES, onMove, true);
  listeners.add(window.document, ['visibilitychange'], onVisibilityChange, true);
  context.onCommit((root, commit) => {
    const scheduledAt = updates.committed(root);
    if (scheduledAt !== undefined && !underWay()) commit.scheduledAt = tidy(scheduledAt);
    if (latest) onWork(performance.now());
    paint.request();
  });
  context.beforeFlush((last) => write(() => last));

  return {
    onHandlerEnd: onWork,
    stop() {
      listeners.removeAll();
      stopObserving();
      paint.stop();
      window.clearTimeout(timer);
    },
  };
}
