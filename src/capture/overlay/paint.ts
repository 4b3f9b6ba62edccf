import type { Bounds } from './bounds.ts';

export interface Box {
  bounds: Bounds;
  label: string | undefined;
  kind: 'outline' | 'flash';
  opacity: number;
}

const STYLES = {
  outline: { colour: '#1a62d6', fill: 0.22 },
  flash: { colour: '#b34700', fill: 0 },
};
const LABEL_HEIGHT = 16;
const LABEL_PADDING = 4;
const MAX_LABELS = 200;

const clamp = (value: number, max: number): number => Math.max(0, Math.min(value, max));

const overlap = (a: Bounds, b: Bounds): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function paintBox(context: CanvasRenderingContext2D, { bounds, kind, opacity }: Box): void {
  const { left, top, right, bottom } = bounds;
  const { colour, fill } = STYLES[kind];
  context.fillStyle = colour;
  context.strokeStyle = colour;
  context.globalAlpha = fill;
  if (fill > 0) context.fillRect(left, top, right - left, bottom - top);
  context.globalAlpha = opacity;
  context.strokeRect(left + 0.5, top + 0.5, right - left - 1, bottom - top - 1);
}

/** Earlier boxes get their labels first; a label that would cover another is left out. */
export function paintBoxes(
  context: CanvasRenderingContext2D,
  boxes: Box[],
  view: { innerWidth: number; innerHeight: number },
): void {
  for (const box of boxes) paintBox(context, box);
  context.font = '11px system-ui, sans-serif';
  context.textBaseline = 'middle';
  const taken: Bounds[] = [];
  for (const { bounds, label, kind, opacity } of boxes) {
    if (!label || taken.length >= MAX_LABELS) continue;
    const width = context.measureText(label).width + 2 * LABEL_PADDING;
    const left = clamp(bounds.left, view.innerWidth - width);
    const place = [bounds.top - LABEL_HEIGHT, bounds.top]
      .map((wanted) => clamp(wanted, view.innerHeight - LABEL_HEIGHT))
      .map((top) => ({ left, top, right: left + width, bottom: top + LABEL_HEIGHT }))
      .find((candidate) => !taken.some((other) => overlap(candidate, other)));
    if (!place) continue;
    taken.push(place);
    context.globalAlpha = opacity;
    context.fillStyle = STYLES[kind].colour;
    context.fillRect(left, place.top, width, LABEL_HEIGHT);
    context.fillStyle = '#fff';
    context.fillText(label, left + LABEL_PADDING, place.top + LABEL_HEIGHT / 2);
  }
}
