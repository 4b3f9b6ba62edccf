import type { Box } from './box-row.ts';
import type { Chart, Point } from './chart.ts';
import { pan, zoom } from './viewport.ts';

/** A press that moves fewer pixels than this is a click. */
export const DRAG_DISTANCE = 4;
const LINE_PIXELS = 16;

/** Hover, click, drag to pan, double-click to fit, and the wheel: sideways pans, with Ctrl or Cmd it zooms. */
export function listenToPointer(
  chart: Chart,
  canvas: HTMLCanvasElement,
  choose: (box: Box | undefined) => void,
  signal: AbortSignal,
): void {
  let press: { last: Point; dragging: boolean } | undefined;

  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => canvas.addEventListener(name, listener, { signal, passive: false });
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const hover = (point: Point | undefined): void => {
    chart.pointer = point;
    chart.invalidate();
  };

  on('pointerdown', (event) => {
    if (event.button !== 0) return;
    press = { last: pointOf(event), dragging: false };
    canvas.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    const point = pointOf(event);
    if (!press) return hover(point);
    const { x, y } = press.last;
    if (!press.dragging && Math.hypot(point.x - x, point.y - y) < DRAG_DISTANCE) return;
    press = { last: point, dragging: true };
    canvas.classList.add('dragging');
    chart.moveTo(pan(chart.view, (x - point.x) / chart.scale.width));
    chart.scrollBy(y - point.y);
    hover(undefined);
  });
  on('pointerup', (event) => {
    if (press && !press.dragging) choose(chart.hitAt(pointOf(event)));
  });
  on('lostpointercapture', () => {
    press = undefined;
    canvas.classList.remove('dragging');
  });
  on('pointerleave', () => hover(undefined));
  on('dblclick', (event) => {
    const hit = chart.hitAt(pointOf(event));
    if (hit) chart.fit(hit);
    else chart.moveTo(undefined, true);
  });
  on('wheel', (event) => {
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS;
    const { width } = chart.scale;
    if (event.ctrlKey || event.metaKey) {
      // A pinch arrives as many small deltas and a wheel's notch as one large one.
      const delta = Math.max(-40, Math.min(40, event.deltaY * unit));
      chart.moveTo(zoom(chart.view, Math.exp(delta / 100), pointOf(event).x / width));
    } else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      chart.moveTo(pan(chart.view, ((event.deltaX || event.deltaY) * unit) / width));
    } else return;
    event.preventDefault();
  });
}
