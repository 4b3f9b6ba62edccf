import type { Surface } from './surface.ts';
import { type Scale, xOf } from './viewport.ts';

const LEAST_SPACING = 84;
const DIGIT_WIDTH = 7;

interface Tick {
  x: number;
  label: string;
}

const withCommas = (figure: string): string => figure.replace(/(?<!\.\d*)\B(?=(\d{3})+\b)/g, ',');

/** Round moments across the view, counted from `origin`, with just the digits that tell them apart. */
export function ticksOf(scale: Scale, origin: number): Tick[] {
  // Zoomed far into a long recording, a label has many digits.
  const figures = Math.log10(Math.max(1, scale.end - origin) * Math.max(1, scale.pixelsPerMs / 10));
  const spacing = Math.max(LEAST_SPACING, DIGIT_WIDTH * (figures + 7));
  const least = spacing / scale.pixelsPerMs;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const [unit, size] = step >= 1000 ? ['s', 1000] : ['ms', 1];
  const digits = Math.max(0, Math.ceil(-Math.log10(step / size) - 1e-9));
  const ticks: Tick[] = [];
  const first = Math.ceil((scale.start - origin) / step);
  for (let count = 0; count <= scale.width / spacing; count++) {
    const time = (first + count) * step;
    const x = xOf(scale, origin + time);
    if (x < scale.width) ticks.push({ x, label: `${withCommas((time / size + 0).toFixed(digits))} ${unit}` });
  }
  return ticks;
}

export function paintGrid(surface: Surface, ticks: readonly Tick[], height: number): void {
  surface.context.globalAlpha = 0.55;
  for (const { x } of ticks) surface.fill(surface.palette.border, x, 0, 1, height);
  surface.context.globalAlpha = 1;
}

export function paintTickLabels(surface: Surface, ticks: readonly Tick[], baseline: number): void {
  for (const { x, label } of ticks) {
    const fits = x + 4 + surface.textWidth(label) <= surface.width;
    if (fits) surface.text(surface.palette.muted, label, x + 4, baseline);
  }
}
