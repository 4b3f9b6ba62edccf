import { firstWhere } from '../../src/analysis/groups.ts';
import type { BoxRow } from './box-row.ts';

export const RULER_HEIGHT = 20;
export const ROW_HEIGHT = 17;
const LANE_PADDING = 2;
const HEADING_HEIGHT = 16;

export interface Lane {
  id: string;
  title: string;
  rows: readonly BoxRow[];
  /** Makes this lane a heading, which collapses them all. */
  members?: readonly Lane[];
  /** How deep a member is nested among the others, from 0. */
  depth?: number;
  /** Its boxes are few, so one too thin for its label may have it alongside. */
  sparse?: boolean;
}

/** A lane's place. `top` counts in pixels from the top of all lanes, before scrolling. */
export interface Band {
  lane: Lane;
  top: number;
  height: number;
  collapsed: boolean;
  member: boolean;
}

export interface Line {
  row: BoxRow;
  top: number;
  lane: Lane;
}

export interface Layout {
  bands: Band[];
  /** The rows of open lanes, top to bottom. */
  lines: Line[];
  height: number;
}

export function layOut(lanes: readonly Lane[], collapsedIds: readonly string[]): Layout {
  const layout: Layout = { bands: [], lines: [], height: 0 };
  const add = (lane: Lane, member: boolean): void => {
    const top = layout.height;
    const collapsed = !member && collapsedIds.includes(lane.id);
    const rows = collapsed ? [] : lane.rows;
    const padding = member ? 0 : LANE_PADDING;
    for (const [level, row] of rows.entries()) {
      layout.lines.push({ row, top: top + padding + level * ROW_HEIGHT, lane });
    }
    const height = rows.length === 0 ? HEADING_HEIGHT : rows.length * ROW_HEIGHT + 2 * padding;
    layout.bands.push({ lane, top, height, collapsed, member });
    layout.height += height;
    if (!collapsed) for (const each of lane.members ?? []) add(each, true);
  };
  for (const lane of lanes) add(lane, false);
  return layout;
}

/** The position of the first line that reaches below `y`. */
export function firstLineBelow({ lines }: Layout, y: number): number {
  return firstWhere(lines.length, (at) => lines[at].top + ROW_HEIGHT > y);
}
