interface Reading<Item> {
  /** Where an item goes along the chart. Items come in this order. */
  x(item: Item, position: number): number;
  y(item: Item): number;
  /** Each group keeps its own peaks, so a rare kind of point stays in sight. */
  group?(item: Item): string;
}

/** The positions to draw, in order: all of a short series, and of a long one the peak of each of `slots` stretches. */
export function reduceSeries<Item>(
  items: readonly Item[],
  slots: number,
  { x, y, group }: Reading<Item>,
): number[] {
  if (items.length <= slots) return [...items.keys()];
  const last = items.length - 1;
  const first = x(items[0], 0);
  const slotWidth = (x(items[last], last) - first) / slots || 1;
  const peaks = new Map<string | undefined, number[]>();
  for (let position = 0; position <= last; position++) {
    const item = items[position];
    const slot = Math.min(slots - 1, Math.floor((x(item, position) - first) / slotWidth));
    const name = group?.(item);
    let own = peaks.get(name);
    if (!own) {
      own = [];
      peaks.set(name, own);
    }
    if (own[slot] === undefined || y(item) > y(items[own[slot]])) own[slot] = position;
  }
  return [...peaks.values()].flat().sort((a, b) => a - b);
}
