import type { Probe } from '../probe.ts';
import { timeHandlers } from './handlers.ts';
import { watchInteractions } from './interactions.ts';
import { watchLongFrames } from './long-frames.ts';
import { watchUserTiming } from './user-timing.ts';

/** Watches all that happens round React's commits: input, handlers, frames and user timing. */
export const startEventProbes: Probe = (context) => {
  const stops: (() => void)[] = [];
  const stopAll = (): void => {
    for (const stop of stops) stop();
  };
  try {
    stops.push(watchUserTiming(context));
    stops.push(watchLongFrames(context));
    const interactions = watchInteractions(context);
    stops.push(interactions.stop);
    stops.push(timeHandlers(context, interactions.onHandlerEnd));
  } catch (error) {
    stopAll();
    throw error;
  }
  return stopAll;
};
