import type { TimeRange } from '../../src/analysis/range.ts';
import type { Box } from './box-row.ts';
import { type Band, firstLineBelow, type Layout, type Line, RULER_HEIGHT } from './layout.ts';
import { extentOf } from './navigate.ts';
import { BOX_HEIGHT, type Brush, paintRoughly, paintRow, paintSlowMarks, paintStrip } from './paint-row.ts';
import type { RowFilter } from './row-filter.ts';
import { paintGrid, paintTickLabels, ticksOf } from './ruler.ts';
import { THIN } from './runs.ts';
import { xOf } from './viewport.ts';

const FADED = 0.3;
const SUMMARY_ROWS = 3;

/** A stretch with no data, or with no length a moment such as a page load. */
export interface Landmark extends TimeRange {
  label: string;
}

export interface Scene {
  layout: Layout;
  /** The moment that the ruler calls 0. Without one the axis is not time, and `caption` says what it is. */
  origin?: number;
  caption?: string;
  /** Whatever lies outside is dimmed. */
  focus?: TimeRange;
  landmarks?: readonly Landmark[];
}

export interface Emphasis {
  slow: RowFilter;
  /** While searching or filtering, all but these fade. */
  matches?: RowFilter;
  /** The renders of the selected component. */
  related?: RowFilter;
  selected?: Box;
  /** What caused the selected box, or followed from it, in other lanes. */
  linked: Box[];
  hovered?: Box;
}

function paintBand(brush: Brush, band: Band, y: number, { slow, matches }: Emphasis): void {
  const { surface } = brush;
  if (!band.member && band.top > 0) surface.fill(surface.palette.border, 0, y, surface.width, 1);
  if (!band.collapsed) return;
  const outermost = band.lane.members?.filter(({ depth }) => !depth) ?? [band.lane];
  // Lower rows mostly lie within the upper ones, so a few of them tell where the lane is busy.
  const rows = outermost.flatMap((lane) => lane.rows.slice(0, lane.sparse ? SUMMARY_ROWS : 1)).reverse();
  const [top, height] = [y + 5, band.height - 9];
  surface.context.globalAlpha = matches ? FADED : 1;
  for (const row of rows) paintStrip(brush, row, top, height);
  for (const row of rows) paintSlowMarks(brush, slow.of(row), top, height);
  surface.context.globalAlpha = 1;
  if (matches) for (const row of rows) paintStrip(brush, matches.of(row), top, height);
}

function paintLine(brush: Brush, { row, lane }: Line, y: number, emphasis: Emphasis): void {
  const { surface, scale } = brush;
  const { matches, related, selected, linked, hovered } = emphasis;
  const slow = emphasis.slow.of(row);
  paintRow(brush, matches?.of(row) ?? row, y, !!lane.sparse);
  paintSlowMarks(brush, matches?.of(slow) ?? slow, y, BOX_HEIGHT);
  if (related) paintStrip(brush, related.of(row), y + BOX_HEIGHT - 3, 3, surface.palette.accent);

  const outline = (box: Box | undefined, colour: string, thickness: number): void => {
    if (box?.row !== row || box.end < scale.start || box.start > scale.end) return;
    const left = xOf(scale, box.start);
    const width = Math.max(THIN + 1, xOf(scale, box.end) - left);
    surface.outline(colour, left - 1, y - 1, width + 1, BOX_HEIGHT + 2, thickness);
  };
  outline(hovered, surface.palette.muted, 1);
  for (const box of linked) outline(box, surface.palette.accent, 1);
  outline(selected, surface.palette.accent, 2);
}

/** Behind the boxes: the selection's stretch of time down all lanes, and a thread to each linked box. */
function paintTies(
  { surface, scale, session }: Brush,
  layout: Layout,
  shift: number,
  emphasis: Emphasis,
): void {
  const { context, palette, height } = surface;
  const { selected, linked } = emphasis;
  const lineOf = (box: Box | undefined): Line | undefined => layout.lines.find(({ row }) => row === box?.row);
  const from = lineOf(selected);
  if (!selected || !from) return;
  const { end } = extentOf(session, selected);
  if (from.lane.sparse && end >= scale.start && selected.start <= scale.end) {
    const left = xOf(scale, selected.start);
    context.globalAlpha = 0.08;
    surface.fill(palette.accent, left, 0, xOf(scale, end) - left, height);
    context.globalAlpha = 1;
  }
  for (const box of linked) {
    const to = lineOf(box);
    const time = Math.min(Math.max(box.start, selected.start), box.end);
    if (!to || time < scale.start || time > scale.end) continue;
    const [x, middle] = [xOf(scale, time), shift + BOX_HEIGHT / 2];
    surface.fill(palette.accent, x, Math.min(from.top, to.top) + middle, 1, Math.abs(to.top - from.top));
    const reach = xOf(scale, Math.min(Math.max(time, selected.start), selected.end));
    surface.fill(palette.accent, Math.min(x, reach), from.top + middle, Math.abs(reach - x), 1);
  }
}

export function paintLandmarks(
  { surface, scale }: Pick<Brush, 'surface' | 'scale'>,
  landmarks: readonly Landmark[],
  labelled: boolean,
): void {
  const { context, palette, height } = surface;
  let labelEnd = Number.NEGATIVE_INFINITY;
  for (const { start, end, label } of landmarks) {
    if (end < scale.start || start > scale.end) continue;
    const left = xOf(scale, start);
    context.globalAlpha = 0.14;
    surface.fill(palette.warning, left, 0, xOf(scale, end) - left, height);
    context.globalAlpha = 1;
    for (let y = 0; y < height; y += 6) surface.fill(palette.warning, left, y, 1, 3);
    const x = Math.max(left, 0) + 4;
    if (!labelled || x < labelEnd) continue;
    surface.text(palette.warning, label, x, height - 5);
    labelEnd = x + surface.textWidth(label) + 4;
  }
}

function dimOutside({ surface, scale }: Brush, focus: TimeRange): void {
  const { context, palette, width, height } = surface;
  const left = xOf(scale, focus.start);
  const right = xOf(scale, focus.end);
  context.globalAlpha = 0.6;
  if (left >= 1) surface.fill(palette.skipped, 0, 0, left, height);
  if (right <= width - 1) surface.fill(palette.skipped, right, 0, width - right, height);
  context.globalAlpha = 1;
}

export function paintChart(brush: Brush, scene: Scene, scrollTop: number, emphasis: Emphasis): void {
  const { surface, scale } = brush;
  if (!surface.begin()) return;
  const { palette, width, height } = surface;
  const { layout } = scene;
  const shift = RULER_HEIGHT - Math.round(scrollTop);
  const ticks = scene.origin === undefined ? [] : ticksOf(scale, scene.origin);
  const lines = layout.lines
    .slice(firstLineBelow(layout, scrollTop))
    .filter(({ top }) => top + shift < height);

  if (emphasis.matches) {
    // One veil over them all costs far less than blending each box.
    for (const { row, top } of lines) paintRoughly(brush, row, top + shift);
    surface.context.globalAlpha = 1 - FADED;
    surface.fill(palette.surface, 0, 0, width, (lines.at(-1)?.top ?? 0) + shift + BOX_HEIGHT);
    surface.context.globalAlpha = 1;
  }
  paintGrid(surface, ticks, height);
  paintTies(brush, layout, shift, emphasis);
  for (const band of layout.bands) {
    const y = band.top + shift;
    if (y < height && y + band.height > 0) paintBand(brush, band, y, emphasis);
  }
  for (const line of lines) paintLine(brush, line, line.top + shift, emphasis);
  paintLandmarks(brush, scene.landmarks ?? [], true);
  if (scene.focus) dimOutside(brush, scene.focus);

  surface.fill(palette.surface, 0, 0, width, RULER_HEIGHT);
  surface.fill(palette.border, 0, RULER_HEIGHT - 1, width, 1);
  paintGrid(surface, ticks, RULER_HEIGHT);
  paintTickLabels(surface, ticks, 14);
  if (scene.caption) surface.text(palette.muted, surface.shorten(scene.caption, width - 12), 6, 14);
}
