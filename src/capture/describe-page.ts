import type { PageRecord } from '../session/records/source.ts';
import type { CaptureOptions } from './api.ts';
import { clip } from './clip.ts';
import { tidy } from './events/clock.ts';
import type { PageWindow } from './probe.ts';

/** A coarse clock would keep the page waiting, so the search gives up after this many readings. */
const MAX_READINGS = 30_000;
const MAX_STEPS = 4;
/** Chromium's step, below which it is not worth looking. */
const FINE_STEP = 0.1;

/** The least of several steps, since a thread that was held up sees many as one. */
function clockStep({ performance }: PageWindow): number | undefined {
  const steps: number[] = [];
  let last = performance.now();
  for (let reading = 0; reading < MAX_READINGS && steps.length < MAX_STEPS; reading++) {
    const now = performance.now();
    if (now <= last) continue;
    const step = tidy(now - last);
    if (step <= FINE_STEP) return step;
    steps.push(step);
    last = now;
  }
  return steps.length > 0 ? Math.min(...steps) : undefined;
}

function browserOf({ navigator }: PageWindow): string | undefined {
  const { userAgent } = navigator;
  const [, name, version] =
    /(Firefox|Chrome)\/(\d+)/.exec(userAgent) ?? /(Version)\/(\d+).*Safari/.exec(userAgent) ?? [];
  return name && `${name === 'Version' ? 'Safari' : name} ${version}`;
}

/** Query strings, fragments, passwords and the contents of a `data:` URL may hold secrets. */
function bareUrl({ protocol, host, pathname }: Location): string {
  if (protocol === 'data:') return protocol;
  return clip(host || protocol === 'file:' ? `${protocol}//${host}${pathname}` : protocol + pathname, 1000);
}

function frameName(window: PageWindow, url: string): string | undefined {
  if (window.top === window.self) return undefined;
  // Null in a frame of another origin.
  const element = window.frameElement;
  const label = element?.getAttribute('name') || element?.id || element?.getAttribute('title');
  // Some sites pass data in `window.name`.
  return clip(label || (/^[\w -]{1,40}$/.test(window.name) ? window.name : url));
}

export function describePage(window: PageWindow, options: CaptureOptions): PageRecord {
  const url = bareUrl(window.location);
  return {
    url,
    frame: frameName(window, url),
    timeOrigin: window.performance.timeOrigin,
    clockStep: clockStep(window),
    start: tidy(window.performance.now()),
    browser: browserOf(window),
    previews: options.previews || undefined,
  };
}
