import './tooltip.css';

const OFFSET = 14;

/** Fills a `.chart-tooltip` and puts it beside a point of the window, inside the window. */
export function showTooltip(
  element: HTMLElement,
  tip: { lines: readonly string[]; x: number; y: number } | undefined,
): void {
  element.hidden = !tip;
  if (!tip) return;
  if (element.textContent !== tip.lines.join('')) {
    const lines = tip.lines.map((textContent) =>
      Object.assign(document.createElement('div'), { textContent }),
    );
    element.replaceChildren(...lines);
  }
  const { offsetWidth, offsetHeight } = element;
  const x = Math.min(tip.x + OFFSET, innerWidth - offsetWidth - 4);
  const y = tip.y + OFFSET + offsetHeight < innerHeight ? tip.y + OFFSET : tip.y - OFFSET - offsetHeight;
  element.style.translate = `${Math.round(Math.max(0, x))}px ${Math.round(Math.max(0, y))}px`;
}
