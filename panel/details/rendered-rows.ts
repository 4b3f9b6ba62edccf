import { NONE, type RenderTable } from '../../src/session/model.ts';

/** The rows in which one type, or one instance, rendered. */
export function renderedRows(renders: RenderTable, column: 'type' | 'instance', value: number): number[] {
  const { reason, length } = renders;
  const values = renders[column];
  const rows: number[] = [];
  for (let row = 0; row < length; row++) if (values[row] === value && reason[row] !== NONE) rows.push(row);
  return rows;
}
