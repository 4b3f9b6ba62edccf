import { formatCount } from '../../src/analysis/format.ts';
import type { Session } from '../../src/session/model.ts';
import { Kind, kindOf } from './box.ts';
import type { BoxRow } from './box-row.ts';
import { type Crowd, crowdsOf } from './crowds.ts';
import { ROW_HEIGHT } from './layout.ts';
import { colourOf, isMark, labelOf, limitOf, nameOf, noteOf, timeOf } from './looks.ts';
import { type Run, runsOf } from './runs.ts';
import type { Surface } from './surface.ts';
import { type Scale, xOf } from './viewport.ts';

export const BOX_HEIGHT = ROW_HEIGHT - 1;
const BASELINE = 12;
const TEXT_PADDING = 4;
const LEAST_LABEL = 26;
const MARK_RADIUS = 4;
/** A narrower box has no room to look hollow or striped, and both cost more to paint than a plain one. */
const LEAST_DETAILED = 6;
const FLAG = 7;
/** What has faded is merged more coarsely, to leave time for painting the matches over it. */
const FADED_GRAIN = 8;
/** A box with less room than this beyond its name joins a crowd. */
const CROWD_SLACK = 2 * TEXT_PADDING;

export interface Brush {
  surface: Surface;
  scale: Scale;
  session: Session;
}

/** The fullest label that fits. */
function fittingLabel({ surface, session }: Brush, code: number, room: number): string {
  const name = nameOf(session, code);
  if (surface.textWidth(name) > room - 24) return surface.shorten(name, room);
  const label = labelOf(session, code);
  const note = noteOf(session, code);
  if (note && surface.textWidth(`${label} · ${note}`) <= room) return `${label} · ${note}`;
  return surface.textWidth(label) <= room ? label : name;
}

function paintBox({ surface, session }: Brush, code: number, run: Run, y: number, inCrowd: boolean): void {
  const { left, right, thin } = run;
  const width = thin ? right - left : Math.max(1, right - left - 1);
  const detailed = !thin && width >= LEAST_DETAILED;
  const colour = colourOf(session, code);
  const style = colour === 'avoidable' && (detailed || inCrowd) ? surface.stripes() : surface.palette[colour];
  // Its width is not a measurement, so it is drawn hollow.
  if (detailed && timeOf(session, code) === 0) surface.outline(style, left, y, width, BOX_HEIGHT, 2);
  else surface.fill(style, left, y, width, BOX_HEIGHT);
}

function paintMark({ surface }: Brush, x: number, y: number): void {
  const middle = y + BOX_HEIGHT / 2;
  surface.polygon(surface.palette.muted, [
    [x - MARK_RADIUS, middle],
    [x, middle - MARK_RADIUS],
    [x + MARK_RADIUS, middle],
    [x, middle + MARK_RADIUS],
  ]);
}

/** Puts a box's label in the gap after it, if there is more room there. False if it did not. */
function labelAlongside(
  brush: Brush,
  row: BoxRow,
  position: number,
  after: number,
  inside: number,
  y: number,
): boolean {
  const { surface, scale, session } = brush;
  const code = row.code[position];
  const next = position + 1 < row.length ? xOf(scale, row.start[position + 1]) : scale.width;
  const gap = Math.min(next, scale.width) - after - 3 * TEXT_PADDING;
  if (after <= 0 || gap <= Math.max(inside, 2 * LEAST_LABEL)) return false;
  const wanted = surface.textWidth(labelOf(session, code));
  if (wanted <= inside) return false;
  const label = fittingLabel(brush, code, Math.min(gap, wanted + 24));
  surface.text(surface.palette.muted, label, after + TEXT_PADDING, y + BASELINE);
  return true;
}

/** `Row ×100`, across the boxes that it counts. */
function labelCrowd({ surface, scale, session }: Brush, row: BoxRow, crowd: Crowd, y: number): void {
  const from = Math.max(crowd.left, 0) + TEXT_PADDING;
  const room = Math.min(crowd.right, scale.width) - from - 2;
  const count = ` ×${formatCount(crowd.next - crowd.first)}`;
  const name = surface.shorten(nameOf(session, row.code[crowd.first]), room - surface.textWidth(count));
  const label = (name + count).trim();
  const width = surface.textWidth(label);
  if (width > room) return;
  // The gaps between the boxes would cut through the letters.
  const backing = surface.palette[colourOf(session, row.code[crowd.first])];
  surface.fill(backing, from - 2, y + 2, width + 4, BOX_HEIGHT - 4);
  surface.text(surface.palette.onFill, label, from, y + BASELINE);
}

/** Paints a row's boxes and labels. With `alongside`, a label that does not fit may use the gap after its box. */
export function paintRow(brush: Brush, row: BoxRow, y: number, alongside: boolean): void {
  const { surface, scale, session } = brush;
  const runs = runsOf(row, scale);
  const nameWidth = (type: number): number => surface.textWidth(session.types[type].name) + CROWD_SLACK;
  const crowds = crowdsOf(session, row, runs, nameWidth);
  let ahead = 0;
  for (const run of runs) {
    const { left, right, first, thin } = run;
    if (ahead < crowds.length && first >= crowds[ahead].next) ahead++;
    const inCrowd = ahead < crowds.length && first >= crowds[ahead].first;
    const code = row.code[first];
    const mark = isMark(session, code) && !(thin && right - left > 2 * MARK_RADIUS);
    if (mark) paintMark(brush, left, y);
    else paintBox(brush, code, run, y, inCrowd);
    if (inCrowd) continue;

    const from = Math.max(left, 0) + TEXT_PADDING;
    const inside = mark || thin ? 0 : Math.min(right, scale.width) - from - 2;
    const after = mark ? left + MARK_RADIUS : right;
    if (alongside && inside < 90 && labelAlongside(brush, row, first, after, inside, y)) continue;
    if (inside >= LEAST_LABEL) {
      surface.text(surface.palette.onFill, fittingLabel(brush, code, inside), from, y + BASELINE);
    }
  }
  for (const crowd of crowds) labelCrowd(brush, row, crowd, y);
}

/** A row in less detail, as the background to a search's matches. */
export function paintRoughly(brush: Brush, row: BoxRow, y: number): void {
  const { surface, scale, session } = brush;
  for (const { left, right, first, thin } of runsOf(row, scale, FADED_GRAIN)) {
    const code = row.code[first];
    surface.fill(
      surface.palette[colourOf(session, code)],
      left,
      y,
      right - left - (thin ? 0 : 1),
      BOX_HEIGHT,
    );
    const from = Math.max(left, 0) + TEXT_PADDING;
    const room = Math.min(right, scale.width) - from - 2;
    if (!thin && room >= 2 * LEAST_LABEL) {
      surface.text(surface.palette.onFill, fittingLabel(brush, code, room), from, y + BASELINE);
    }
  }
}

/** A row as a plain strip: a collapsed lane's summary, or with `colour` an underline. */
export function paintStrip(brush: Brush, row: BoxRow, y: number, height: number, colour?: string): void {
  const { surface, scale, session } = brush;
  for (const { left, right, first, thin } of runsOf(row, scale)) {
    const fill = colour ?? surface.palette[colourOf(session, row.code[first])];
    surface.fill(fill, left, y, right - left - (thin ? 0 : 1), height);
  }
}

/** Flags each box of a row of slow ones, and underlines the part past its limit. A narrow one gets a cap. */
export function paintSlowMarks(brush: Brush, slow: BoxRow, y: number, height: number): void {
  const { surface, scale, session } = brush;
  const { danger } = surface.palette;
  for (const { left, right: edge, first, thin } of runsOf(slow, scale)) {
    const right = thin ? edge : edge - 1;
    if (thin || right - left < 2 * FLAG) {
      surface.fill(danger, left, y, right - left, 3);
      continue;
    }
    const limit = xOf(scale, slow.start[first] + limitOf(session, slow.code[first]));
    const from = Math.max(left, Math.min(limit, right - 1));
    // A render's own time is not one stretch of its box.
    const underlined = from < scale.width && kindOf(slow.code[first]) !== Kind.render;
    if (underlined) surface.fill(danger, from, y + height - 2, right - from, 2);
    const corner = Math.min(right, scale.width);
    surface.polygon(danger, [
      [corner - FLAG, y],
      [corner, y],
      [corner, y + FLAG],
    ]);
  }
}
