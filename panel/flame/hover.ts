import { countOf } from '../../src/analysis/format.ts';
import type { Session } from '../../src/session/model.ts';
import { clearOutline, outlineComponent } from '../store/page-actions.ts';
import { indexOf, Kind, kindOf } from './box.ts';
import type { HoverListener } from './chart.ts';
import { describeBox } from './describe.ts';
import { showTooltip } from './tooltip.ts';

/** Outlines the instance that a render belongs to on the page; with no row, clears the outline. */
export function outlineRender(session: Session, row: number | undefined): void {
  if (row === undefined) clearOutline();
  else outlineComponent(session, session.renders.type[row], session.renders.instance[row]);
}

/** Keeps the tooltip, and the outline on the page, with the box under the pointer. */
export function followHover(session: Session, canvas: HTMLElement, tooltip: HTMLElement): HoverListener {
  let outlined: number | undefined;
  return (hit, pointer) => {
    const row = hit && kindOf(hit.code) === Kind.render ? indexOf(hit.code) : undefined;
    if (row !== outlined) outlineRender(session, row);
    outlined = row;
    if (!hit || !pointer) return showTooltip(tooltip, undefined);
    const lines = describeBox(session, hit.code);
    if (hit.merged > 0) lines.push(`Merged with ${countOf(hit.merged, 'other')}: zoom in to see each.`);
    const { left, top } = canvas.getBoundingClientRect();
    showTooltip(tooltip, { lines, x: left + pointer.x, y: top + pointer.y });
  };
}
