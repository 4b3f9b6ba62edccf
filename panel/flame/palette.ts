const TOKENS = {
  surface: '--surface',
  border: '--border',
  borderStrong: '--border-strong',
  muted: '--text-muted',
  accent: '--accent',
  danger: '--danger',
  warning: '--warning',
  bar: '--series-update',
  onFill: '--on-fill',
  render: '--fill-render',
  mount: '--fill-mount',
  avoidable: '--fill-avoidable',
  skipped: '--fill-skipped',
  commit: '--fill-commit',
  effect: '--fill-effect',
  handler: '--fill-handler',
  interaction: '--fill-interaction',
  profiler: '--fill-profiler',
  frame: '--fill-frame',
  timing: '--fill-timing',
  font: '--font',
};

export type Palette = Record<keyof typeof TOKENS, string>;
export type Colour = Exclude<keyof Palette, 'font'>;

/** The current theme's tokens, for a canvas, which cannot read CSS variables itself. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const entries = Object.entries(TOKENS).map(([name, token]) => [name, style.getPropertyValue(token).trim()]);
  return Object.fromEntries(entries);
}

/** The same colour for an element's style. */
export function cssColour(colour: Colour): string {
  return `var(${TOKENS[colour]})`;
}
