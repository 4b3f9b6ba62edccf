import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { formatDuration } from '../../src/analysis/format.ts';
import { useSession } from '../store/current.ts';
import { useSearch } from '../store/search.ts';
import { clearSelection, select, useView } from '../store/view.ts';
import { codesOf, selectionOf } from './box.ts';
import type { Box } from './box-row.ts';
import { Chart, type ChartContent } from './chart.ts';
import { describeBox } from './describe.ts';
import { linksOf, matchesOf, rendersOf } from './emphasis.ts';
import { followHover } from './hover.ts';
import { listenToKeys } from './key-input.ts';
import { findBox } from './navigate.ts';
import { listenToPointer } from './pointer-input.ts';

interface ChartElements {
  canvas: RefObject<HTMLCanvasElement | null>;
  scroller: RefObject<HTMLDivElement | null>;
  tooltip: RefObject<HTMLDivElement | null>;
  announcer: RefObject<HTMLDivElement | null>;
}

function describeView({ view, content: { origin, bounds } }: Chart): string {
  const span = view.end - view.start;
  if (origin === undefined) return `Zoomed ${((bounds.end - bounds.start) / span).toFixed(1)} times`;
  return `Showing ${formatDuration(span)} from ${formatDuration(view.start - origin)}`;
}

/** Keeps the chart's selected box in step with the selection that all views share. */
function followSelection(chart: Chart, announcer: HTMLElement): void {
  const { selection } = useView.getState();
  const { emphasis, session } = chart;
  const { layout } = chart.content;
  const codes = selection ? codesOf(selection) : [];
  const before = emphasis.selected;
  const holds = before && codes.includes(before.code) && layout.lines.some(({ row }) => row === before.row);
  const selected = holds ? before : findBox(layout, codes);
  emphasis.selected = selected;
  const links = selection && selected ? linksOf(session, selection) : [];
  emphasis.linked = links.flatMap((code) => findBox(layout, [code]) ?? []);
  if (selected && selected.code !== before?.code) chart.reveal(selected);
  const text = selected ? `Selected ${describeBox(session, selected.code).join(', ')}` : '';
  if (announcer.dataset.selected !== text) {
    announcer.dataset.selected = text;
    announcer.textContent = text;
  }
  chart.invalidate();
}

/** Runs a chart on the elements that take its refs, and feeds it the content, the selection and the search. */
export function useChart(content: ChartContent): ChartElements & { chart: Chart | undefined } {
  const session = useSession();
  const search = useSearch();
  const selection = useView((view) => view.selection);
  const filter = useView((view) => view.filter);
  const [chart, setChart] = useState<Chart>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const tooltip = useRef<HTMLDivElement>(null);
  const announcer = useRef<HTMLDivElement>(null);
  const relatedType = selection?.kind === 'component' ? selection.index : undefined;

  useLayoutEffect(() => {
    if (!canvas.current || !scroller.current || !tooltip.current) return;
    const stop = new AbortController();
    const hover = followHover(session, canvas.current, tooltip.current);
    const created = new Chart(session, canvas.current, scroller.current, hover);
    const choose = (box: Box | undefined): void => {
      created.emphasis.selected = box;
      created.chosen = box && selectionOf(box.code);
      if (created.chosen) select(session, created.chosen);
      else clearSelection();
    };
    const moved = (): void => announcer.current?.replaceChildren(describeView(created));
    created.start(stop.signal);
    listenToPointer(created, canvas.current, choose, stop.signal);
    listenToKeys(created, canvas.current, { choose, moved }, stop.signal);
    setChart(created);
    return () => {
      stop.abort();
      hover(undefined, undefined);
    };
  }, [session]);

  useLayoutEffect(() => {
    if (!chart) return;
    chart.content = content;
    chart.invalidate();
  }, [chart, content]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: new content may hold the selected box
  useEffect(() => {
    if (chart && announcer.current) followSelection(chart, announcer.current);
  }, [chart, content, selection]);

  useEffect(() => {
    if (!chart) return;
    chart.emphasis.matches = matchesOf(session, search, filter);
    chart.emphasis.related = relatedType === undefined ? undefined : rendersOf(session, relatedType);
    chart.invalidate();
  }, [chart, session, search, filter, relatedType]);

  const query = search?.query;
  useEffect(() => {
    const sought =
      chart && (relatedType === undefined ? query && chart.emphasis.matches : chart.emphasis.related);
    if (sought) chart.scrollToMatch(sought);
  }, [chart, query, relatedType]);

  return { chart, canvas, scroller, tooltip, announcer };
}
