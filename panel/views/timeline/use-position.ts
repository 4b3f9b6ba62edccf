import { useEffect } from 'react';
import type { Session } from '../../../src/session/model.ts';
import { codesOf } from '../../flame/box.ts';
import type { Chart, ChartContent } from '../../flame/chart.ts';
import { type Lane, layOut } from '../../flame/layout.ts';
import { findBox } from '../../flame/navigate.ts';
import { useWindows, zoomedRange } from '../../overview/windows.ts';
import { useSettings } from '../../store/settings.ts';
import { type Selection, useView } from '../../store/view.ts';
import { toggleLane } from './lane-titles.tsx';

/** Tells the overview where the chart is zoomed to, and comes back there after a visit to another view. */
export function useSharedZoom(session: Session, chart: Chart | undefined): void {
  const range = useView((view) => view.range);
  useEffect(() => {
    if (!chart) return;
    chart.moveTo(zoomedRange(session, range));
    chart.onZoom = (view) =>
      useWindows.setState({ zoomed: view && { session: new WeakRef(session), range, view } });
    return useWindows.subscribe((now, before) => {
      if (now.brushing && now.brushing !== before.brushing) chart.moveTo(now.brushing);
    });
  }, [chart, session, range]);
}

/** Each is sought only once, so that the user can then zoom away from it or collapse its lane. */
const found = new WeakSet<Selection>();

/** Brings a selection that was made elsewhere into view, opening its lane if it is collapsed. */
export function useFindSelection(chart: Chart | undefined, lanes: Lane[], { layout }: ChartContent): void {
  const selection = useView((view) => view.selection);
  useEffect(() => {
    if (!chart || !selection || found.has(selection)) return;
    const codes = codesOf(selection);
    const box = findBox(layout, codes);
    const { collapsedLanes } = useSettings.getState();
    const holds = (lane: Lane): unknown =>
      collapsedLanes.includes(lane.id) && findBox(layOut([lane], []), codes);
    const hiding = box ? undefined : lanes.find(holds);
    if (hiding) return toggleLane(hiding.id);
    found.add(selection);
    if (box && chart.chosen !== selection) chart.find(box);
  }, [chart, lanes, layout, selection]);
}
