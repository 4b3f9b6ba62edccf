import { later } from './later.ts';
import { type Series, TREND_WINDOW } from './series.ts';

export type Alert =
  | { kind: 'slow'; id: string; duration: number; threshold: number }
  /** The mean of the last five renders, and of the five before. */
  | { kind: 'degrading'; id: string; recent: number; earlier: number };

export interface AlertOptions {
  /** Called soon after the render, never during it, so it may set state. */
  onAlert?: (alert: Alert) => void;
  /** A smaller rise than this is clock noise and no trend; 1 by default. */
  trendFloorMs?: number;
}

export type Alerts = (id: string, duration: number, threshold: number, series?: Series) => void;

const DEGRADING_RATIO = 1.5;
const MAX_WAITING = 100;

export function createAlerts({ onAlert, trendFloorMs = 1 }: AlertOptions): Alerts | undefined {
  if (!onAlert) return undefined;
  let waiting = 0;
  const raise = (alert: Alert): void => {
    if (waiting === MAX_WAITING) return;
    waiting++;
    later(() => {
      waiting--;
      try {
        onAlert(alert);
      } catch (error) {
        console.error(error);
      }
    }, 0);
  };
  return (id, duration, threshold, series) => {
    if (duration > threshold) raise({ kind: 'slow', id, duration, threshold });
    if (!series || series.count < 2 * TREND_WINDOW) return;
    const recent = series.windowMean(0);
    const earlier = series.windowMean(TREND_WINDOW);
    const degrading = recent > DEGRADING_RATIO * earlier && recent - earlier > trendFloorMs;
    if (degrading && !series.degrading) raise({ kind: 'degrading', id, recent, earlier });
    series.degrading = degrading;
  };
}
