import type { Reason } from '../session/model.ts';

/** Undefined for a missing time, so that it is left out and never read as 0. */
export function known(time: number | undefined): number | undefined {
  return time === undefined || Number.isNaN(time) ? undefined : Math.round(time * 1000) / 1000;
}

/** What changed, in short: `onAction (same-function), useState 1, Theme (value)`. */
export function listChanges({ props = [], state = [], contexts = [] }: Reason): string {
  return [
    ...[...props, ...contexts].map(({ name, change }) => `${name} (${change})`),
    ...state.map(({ hook = 'hook', position = '', key }) =>
      key ? `state.${key}` : `${hook} ${position}`.trim(),
    ),
  ].join(', ');
}
