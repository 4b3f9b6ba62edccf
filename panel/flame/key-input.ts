import type { Box } from './box-row.ts';
import type { Chart } from './chart.ts';
import { type Direction, firstBox, stepAcross, stepAlong, stepToMatch } from './navigate.ts';
import { pan, zoom } from './viewport.ts';

const ZOOM_STEP = 1.5;
const PAN_STEP = 0.15;

/** W, A, S and D go by their place on the keyboard, whatever its layout prints there. */
const KEYS_BY_PLACE: Record<string, string> = { KeyW: 'w', KeyA: 'a', KeyS: 's', KeyD: 'd' };

/** Zooms in (1) or out (-1) at the pointer, or else at the selection, or else at the middle. */
export function zoomStep(chart: Chart, direction: Direction): void {
  const { view, pointer, emphasis } = chart;
  const { selected } = emphasis;
  const atSelected = selected && ((selected.start + selected.end) / 2 - view.start) / (view.end - view.start);
  const isInView = atSelected !== undefined && atSelected >= 0 && atSelected <= 1;
  const anchor = pointer ? pointer.x / chart.scale.width : isInView ? atSelected : 0.5;
  chart.moveTo(zoom(view, ZOOM_STEP ** -direction, anchor), true);
}

function moveView(chart: Chart, key: string): boolean {
  const { selected } = chart.emphasis;
  if (key === 'w' || key === '+' || key === '=') zoomStep(chart, 1);
  else if (key === 's' || key === '-') zoomStep(chart, -1);
  else if (key === 'a' || key === 'd')
    chart.moveTo(pan(chart.view, key === 'a' ? -PAN_STEP : PAN_STEP), true);
  else if (key === '0') chart.moveTo(undefined, true);
  else if (key === 'enter' && selected) chart.fit(selected);
  else return false;
  return true;
}

/** The box that a key leads to; false for a key that does not move the selection. */
function boxAfter(chart: Chart, key: string, shift: boolean): Box | undefined | false {
  const { layout } = chart.content;
  const { selected, matches } = chart.emphasis;
  if (key === 'n' && matches) return stepToMatch(layout, matches, selected, shift ? -1 : 1);
  if (!key.startsWith('arrow')) return false;
  if (!selected) return firstBox(layout, chart.view);
  if (key === 'arrowleft' || key === 'arrowright') return stepAlong(selected, key === 'arrowleft' ? -1 : 1);
  return stepAcross(layout, selected, key === 'arrowup' ? -1 : 1);
}

export function listenToKeys(
  chart: Chart,
  canvas: HTMLCanvasElement,
  actions: { choose(box: Box | undefined): void; moved(): void },
  signal: AbortSignal,
): void {
  const handle = (event: KeyboardEvent): boolean => {
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    const key = KEYS_BY_PLACE[event.code] ?? event.key.toLowerCase();
    if (moveView(chart, key)) {
      actions.moved();
      return true;
    }
    const box = boxAfter(chart, key, event.shiftKey);
    if (box) {
      chart.pointer = undefined;
      actions.choose(box);
      if (key === 'n') chart.find(box);
      else chart.reveal(box);
    }
    return box !== false;
  };
  canvas.addEventListener('keydown', (event) => handle(event) && event.preventDefault(), { signal });
}
