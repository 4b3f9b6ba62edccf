import type { ProbeContext } from '../probe.ts';
import { handlerOwner } from '../react/handler-owner.ts';
import { handlerPropsByEvent } from '../react/handler-props.ts';
import { type HostNode, visitHostAncestors } from '../react/host-nodes.ts';
import { span } from './clock.ts';
import { elementLabel } from './element-label.ts';
import { listenBeforeReact } from './event-sources.ts';
import { type Handler, handlerIn, type TimedProps, timeProps } from './timed-props.ts';

interface Dispatch {
  event: Event;
  /** Where React may start looking for handlers. */
  targets: EventTarget[];
  props: string[];
}

/**
 * Times React's handlers. A capturing listener sees each event before React does, and swaps in timed props on
 * the elements that have a handler for it, until the task is over.
 */
export function timeHandlers(context: ProbeContext, onHandlerEnd: (end: number) => void): () => void {
  const { window } = context;
  const { performance } = window;
  const propsByEvent = handlerPropsByEvent();
  const timed = new Map<Element, TimedProps>();
  let dispatches: Dispatch[] = [];
  let timer: number | undefined;

  const isUnderWay = ({ event }: Dispatch): boolean => event.eventPhase !== event.NONE;
  const isDispatching = (): boolean => dispatches.some(isUnderWay);

  // Read before the handler runs, since it may unmount its own element.
  const describe = context.guard(({ fiber, node }: HostNode, prop: string, handler: Handler) => {
    const type = context.typeIdOf(fiber);
    const writer = handlerOwner(fiber, handler);
    const owner = writer && context.typeIdOf(writer);
    return type === undefined ? undefined : { type, owner, prop, target: elementLabel(window, node) };
  });
  const record = context.guard((call: NonNullable<ReturnType<typeof describe>>, start: number) => {
    const end = performance.now();
    context.emit('handlerCalls', { ...call, ...span(start, end) });
    onHandlerEnd(end);
  });
  const now = context.guard(() => performance.now());

  function wrap(host: HostNode, handler: Handler, prop: string): Handler {
    return function timedHandler(...args) {
      const call = describe(host, prop, handler);
      const start = now();
      try {
        return Reflect.apply(handler, this, args);
      } finally {
        if (call && start !== undefined) record(call, start);
      }
    };
  }

  function prepare({ targets, props }: Dispatch): void {
    visitHostAncestors(targets, (host) => {
      const current = host.node[host.propsKey];
      if (!props.some((name) => handlerIn(current, name))) return;
      const entry =
        timed.get(host.node) ?? timeProps(host, isDispatching, (handler, prop) => wrap(host, handler, prop));
      entry?.include(props);
      if (entry) timed.set(host.node, entry);
    });
  }

  function restore(): void {
    timer = undefined;
    dispatches = [];
    for (const entry of timed.values()) entry.restore();
    timed.clear();
  }
  const restoreSafely = context.guard(restore);

  function focusedElement(): Element | null {
    let element = window.document.activeElement;
    while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    return element;
  }

  const stopListening = listenBeforeReact(context, [...propsByEvent.keys()], (event, targets) => {
    const props = propsByEvent.get(event.type) ?? [];
    // Enter and leave handlers lie above the element on the other side, and onSelect above the focus.
    const other = props.includes('onSelect') ? focusedElement() : (event as MouseEvent).relatedTarget;
    if (typeof other === 'object' && other !== null) targets.push(other);
    const dispatch = { event, targets, props };
    dispatches = [...dispatches.filter(isUnderWay), dispatch];
    timer ??= window.setTimeout(restoreSafely);
    prepare(dispatch);
  });
  context.onCommit(() => {
    // A commit in the middle of an event, such as hydration on a click, can add handlers to its path.
    if (timer !== undefined) for (const dispatch of dispatches.filter(isUnderWay)) prepare(dispatch);
  });

  return () => {
    stopListening();
    window.clearTimeout(timer);
    restore();
  };
}
