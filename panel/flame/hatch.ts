import type { Palette } from './palette.ts';

const PITCH = 6;

/** The avoidable colour with faint diagonal stripes, one tile pixel to a device pixel. */
export function hatch(target: CanvasRenderingContext2D, palette: Palette, ratio: number): CanvasPattern {
  const size = Math.round(PITCH * ratio);
  const tile = new OffscreenCanvas(size, size);
  const context = tile.getContext('2d', { alpha: false }) as OffscreenCanvasRenderingContext2D;
  context.fillStyle = palette.avoidable;
  context.fillRect(0, 0, size, size);
  context.strokeStyle = palette.surface;
  context.globalAlpha = 0.4;
  context.lineWidth = size / 4;
  for (const offset of [0, size, 2 * size]) {
    context.moveTo(offset + size, -size);
    context.lineTo(offset - 2 * size, 2 * size);
  }
  context.stroke();
  const pattern = target.createPattern(tile, 'repeat') as CanvasPattern;
  pattern.setTransform({ a: 1 / ratio, d: 1 / ratio });
  return pattern;
}
